/// The jobs that run as soon as the running code ends.
enum JSMicrotasks {
    private static var queue: [() throws -> Void] = []
    /// Runs whenever the queue has emptied.
    static var checkpoint: (() throws -> Void)?

    @inline(never)
    static func enqueue(_ job: @escaping () throws -> Void) {
        if JSEventLoop.drainMicrotasks == nil { JSEventLoop.drainMicrotasks = drain }
        queue.append(job)
    }

    static func drain() throws {
        while !queue.isEmpty {
            let batch = queue
            queue = []
            for job in batch { try job() }
        }
        try checkpoint?()
    }
}
