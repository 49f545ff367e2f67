class Playlist:
    songs = ("Intro", "Tide", "Outro")

    def __len__(self):
        return len(self.songs)

    def __getitem__(self, index):
        return self.songs[index]

    def __call__(self):
        return "playing"

    def __enter__(self):
        return self

print(len(Playlist()), list(Playlist()))
