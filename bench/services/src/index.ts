#compiler build("server", "typescript", "node");
