#if canImport(Darwin)
    import Darwin
#else
    import Glibc
#endif

extension JSEventLoop {
    static func setTimeout(_ handler: JSFunction, _ delay: Double = 0, _ arguments: AnyJSArray? = nil) -> Double {
        JSTimers.shared.start(JSTimer(handler, arguments, delay: delay, repeats: false))
    }

    static func setInterval(_ handler: JSFunction, _ delay: Double = 0, _ arguments: AnyJSArray? = nil) -> Double {
        JSTimers.shared.start(JSTimer(handler, arguments, delay: delay, repeats: true))
    }

    static func setImmediate(_ handler: JSFunction, _ arguments: AnyJSArray? = nil) -> Double {
        JSTimers.shared.start(JSTimer(handler, arguments, delay: nil, repeats: false))
    }

    static func clearTimer(_ id: JSValue = .undefined) {
        JSTimers.shared.cancel(id)
    }
}

private final class JSTimer: JSObject {
    let handler: JSFunction
    let arguments: AnyJSArray
    /// Whole milliseconds; nothing for an immediate.
    let delay: Double?
    let repeats: Bool
    var id = JSValue.undefined
    var due = 0.0
    /// By the real clock, it must not run before this.
    var earliest = 0.0
    var serial = 0

    init(_ handler: JSFunction, _ arguments: AnyJSArray?, delay: Double?, repeats: Bool) {
        self.handler = handler
        self.arguments = arguments ?? AnyJSArray()
        self.delay = delay.map { $0 >= 1 && $0 < 0x1p31 ? $0.rounded(.down) : 1 }
        self.repeats = repeats
    }

    func precedes(_ other: JSTimer) -> Bool { due == other.due ? serial < other.serial : due < other.due }
}

/// Runs the timers that are due, then the immediates, and so on in turn, as Node does.
///
/// Timers are ordered by a clock that counts waits and the program's own work, but not the time that other processes
/// take, so a busy machine does not change their order.
private final class JSTimers {
    static let shared = JSTimers()

    private let active = JSTable()
    private var heap: [JSTimer] = []
    private let immediates = AnyJSArray()
    private var immediatesThisTurn = 0
    private var serial = 0
    /// When this turn of the loop began. Node's first turn starts late enough for a timer of 1 ms.
    private var turnStart = 1.0
    private var taskStart = 0.0
    private var workBeforeTask = JSTimers.work

    private static var work: Double { JSRuntime.milliseconds(on: CLOCK_THREAD_CPUTIME_ID) }
    private var now: Double { taskStart + (JSTimers.work - workBeforeTask).rounded(.down) }

    func start(_ timer: JSTimer) -> Double {
        JSEventLoop.runNextTask = runNext
        JSEventLoop.catchUp = catchUp
        schedule(timer)
        timer.id = .number(Double(serial))
        _ = active.entry(adding: timer.id)
        return Double(serial)
    }

    func cancel(_ id: JSValue) {
        if let entry = active.entry(for: id) { active.remove(entry) }
    }

    private func schedule(_ timer: JSTimer, from start: Double? = nil) {
        serial += 1
        guard let delay = timer.delay else { return immediates.append(.object(timer)) }
        (timer.due, timer.earliest, timer.serial) = ((start ?? now) + delay, JSRuntime.elapsed() + delay, serial)
        var index = heap.count
        heap.append(timer)
        while index > 0 && timer.precedes(heap[(index - 1) / 2]) {
            heap[index] = heap[(index - 1) / 2]
            index = (index - 1) / 2
        }
        heap[index] = timer
    }

    private func removeFirst() -> JSTimer {
        let (first, last) = (heap[0], heap.removeLast())
        var index = 0
        while index < heap.count {
            var child = index * 2 + 1
            if child + 1 < heap.count && heap[child + 1].precedes(heap[child]) { child += 1 }
            let sinks = child < heap.count && heap[child].precedes(last)
            heap[index] = sinks ? heap[child] : last
            index = sinks ? child : heap.count
        }
        return first
    }

    /// Real milliseconds until the first timer.
    private var remaining: Double { heap.isEmpty ? 0 : heap[0].earliest - JSRuntime.elapsed() }

    private func catchUp() {
        if !heap.isEmpty { taskStart = Swift.max(taskStart, (heap[0].due - remaining).rounded(.down)) }
        workBeforeTask = JSTimers.work
    }

    private func runNext() throws -> Bool {
        while active.count > 0 {
            guard let timer = nextOfThisTurn() else {
                if let pause = JSEventLoop.pause, immediates.count == 0, remaining > 0 {
                    pause(remaining)
                    catchUp()
                    return true
                }
                if immediates.count == 0 && runArrival(before: heap[0]) { return true }
                turnStart = Swift.max(now, immediates.count == 0 ? heap[0].due : turnStart)
                immediatesThisTurn = 0
                continue
            }
            guard active.entry(for: timer.id) != nil else { continue }
            wait(until: timer.earliest)
            (taskStart, workBeforeTask) = (Swift.max(now, timer.due), JSTimers.work)
            if !timer.repeats { cancel(timer.id) }
            _ = try timer.handler.apply(.undefined, timer.arguments)
            if timer.repeats { schedule(timer, from: taskStart) }
            return true
        }
        return false
    }

    /// `immediatesThisTurn` is 0 while timers run, and -1 once the immediates have.
    private func nextOfThisTurn() -> JSTimer? {
        if immediatesThisTurn == 0 {
            if !heap.isEmpty && heap[0].due <= turnStart { return removeFirst() }
            immediatesThisTurn = immediates.count
        }
        guard immediatesThisTurn > 0 else { return nil }
        immediatesThisTurn = immediatesThisTurn == 1 ? -1 : immediatesThisTurn - 1
        return immediates.shift().cast(JSTimer.self)
    }

    /// The time spent waiting counts, or a timer that is set afterwards would overtake `next`.
    private func runArrival(before next: JSTimer) -> Bool {
        guard JSEventLoop.runArrival?(next.earliest - JSRuntime.elapsed()) == true else { return false }
        let remaining = Swift.max(next.earliest - JSRuntime.elapsed(), 0).rounded(.down)
        (taskStart, workBeforeTask) = (Swift.max(now, next.due - remaining), JSTimers.work)
        return true
    }

    private func wait(until time: Double) {
        while case let remaining = time - JSRuntime.elapsed(), remaining > 0 {
            JSConsole.flush()
            var duration = timespec(tv_sec: Int(remaining / 1000), tv_nsec: Int(remaining % 1000 * 1e6))
            nanosleep(&duration, nil)
        }
    }
}
