// The build fills this with all that the worksheet functions import, for the pane to share. See webpack.shared.js.
export {};
