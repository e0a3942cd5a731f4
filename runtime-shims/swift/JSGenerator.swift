final class JSGenerator: JSIterator {
    private let coroutine: JSCoroutine

    private init(_ coroutine: JSCoroutine) {
        self.coroutine = coroutine
    }

    static func of(_ coroutine: JSCoroutine) -> JSIterator { JSGenerator(coroutine) }

    override var hasReturn: Bool { true }

    override func step(_ sent: JSValue) throws -> Bool { try resume(.next, sent) }
    override func close() throws { _ = try resume(.return, .undefined) }
    override func returnWith(_ value: JSValue = .undefined) throws -> JSObject { try result(of: .return, value) }
    override func throwInto(_ error: JSValue) throws -> JSObject { try result(of: .throw, error) }
    override func jsTag() -> JSString { "Generator" }

    private func result(of signal: JSCoroutine.Signal, _ sent: JSValue) throws -> JSObject {
        let hasYielded = try resume(signal, sent)
        return JSIterator.result(value, isDone: !hasYielded)
    }

    private func resume(_ signal: JSCoroutine.Signal, _ sent: JSValue) throws -> Bool {
        guard coroutine.status != .running else { throw JSException.typeError("Generator is already running") }
        let status = try coroutine.resume(signal, sent)
        value = coroutine.output
        return status == .yielded
    }
}
