/// The state of a generator or an async function, whose body is a closure that returns at each suspension.
final class JSCoroutine: JSObject {
    enum Signal { case next, `throw`, `return` }
    enum Status { case new, running, awaiting, yielded, finished }

    private var body: JSFunction?
    private var position = 0
    private var handler = 0
    private var exception = JSValue.undefined
    private var input = JSValue.undefined
    private var signal = Signal.next
    private(set) var status = Status.new
    /// What it awaited, yielded or returned.
    private(set) var output = JSValue.undefined

    static func of(_ body: JSFunction) -> JSCoroutine {
        let coroutine = JSCoroutine()
        coroutine.body = body
        return coroutine
    }

    func state() -> Int { position }
    func goTo(_ state: Int) { position = state }
    func setHandler(_ state: Int) { handler = state }
    func caught() -> JSValue { exception }
    func isReturning() -> Bool { signal == .return }

    @inline(never)
    func received() throws -> JSValue {
        if signal == .throw { throw JSException(input) }
        return input
    }

    func awaitThen(_ value: JSValue, _ state: Int) { suspend(.awaiting, value, state) }
    func yieldThen(_ value: JSValue, _ state: Int) { suspend(.yielded, value, state) }
    func finish(_ value: JSValue) { suspend(.finished, value, 0) }

    @inline(never)
    private func suspend(_ reason: Status, _ value: JSValue, _ state: Int) {
        (status, output, position) = (reason, value, state)
        if reason == .finished { body = nil }
    }

    /// Runs the body to its next suspension. One that has finished, or is stopped before it starts, runs nothing.
    @inline(never)
    func resume(_ signal: Signal, _ value: JSValue) throws -> Status {
        (self.signal, input) = (signal, value)
        guard let body, status != .new || signal == .next else {
            finish(signal == .return ? value : .undefined)
            _ = try received()
            return .finished
        }
        status = .running
        while status == .running {
            do {
                try body.call(.object(self))
                if status == .running { finish(.undefined) }
            } catch {
                guard handler != 0 else {
                    finish(.undefined)
                    throw error
                }
                (position, handler, exception) = (handler, 0, JS.caught(error))
            }
        }
        return status
    }
}
