import type { ReactNode } from "react";
import { Button } from "../controls/Button";

export function ShareButton(): ReactNode {
  return <Button>Share</Button>;
}
