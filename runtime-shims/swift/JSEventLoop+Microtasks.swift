extension JSEventLoop {
    static func queueMicrotask(_ job: JSFunction) {
        JSMicrotasks.enqueue { try job.call() }
    }
}
