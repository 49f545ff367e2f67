class Early: pass
import right
class Late: pass
