extension JSEventLoop {
    static func queueMicrotask(_ job: JSFunction) {
        JSMicrotasks.enqueue { _ = try job.call() }
    }
}
