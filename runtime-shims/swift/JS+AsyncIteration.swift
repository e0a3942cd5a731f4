extension JS {
    static func iterateAsync(_ value: JSValue) throws -> JSAsyncIterator {
        if let iterator = value.reference as? JSAsyncIterator { return iterator }
        guard let method = try JS.methodIfAny(of: value, .symbol(JSSymbol.wellKnown("asyncIterator"))) else {
            return JSAsyncFromSyncIterator(try iterate(value))
        }
        let made = try method.callWith(value)
        return made.reference as? JSAsyncIterator ?? JSAsyncObjectIterator(made)
    }
}

/// Drives an object that has a `next` method.
private final class JSAsyncObjectIterator: JSAsyncIterator {
    private let source: JSValue

    init(_ source: JSValue) {
        self.source = source
    }

    override func request(_ signal: JSCoroutine.Signal, _ value: JSValue) -> AnyJSPromise {
        do {
            let name: JSString = signal == .next ? "next" : signal == .return ? "return" : "throw"
            let method = try JSProperties.read(source, .string(name))
            if signal == .return && JS.isNullish(method) {
                return AnyJSPromise.resolved(.object(JSIterator.result(value, isDone: true)))
            }
            return AnyJSPromise.resolved(try JS.callable(method, "iterator." + name).callWith(source, value))
        } catch {
            return AnyJSPromise.rejected(JS.caught(error))
        }
    }
}

/// Awaits each value of an ordinary iterator.
private final class JSAsyncFromSyncIterator: JSAsyncIterator {
    private let source: JSIterator

    init(_ source: JSIterator) {
        self.source = source
    }

    override func request(_ signal: JSCoroutine.Signal, _ value: JSValue) -> AnyJSPromise {
        if signal == .return && !source.hasReturn {
            return AnyJSPromise.resolved(.object(JSIterator.result(value, isDone: true)))
        }
        do {
            let step =
                try signal == .next
                ? source.next(value) : signal == .return ? source.returnWith(value) : source.throwInto(value)
            let isDone = JS.truthy(try JSProperties.read(.object(step), .string("done")))
            let wrap = JSFunction { (awaited: JSValue) in .object(JSIterator.result(awaited, isDone: isDone)) }
            return AnyJSPromise.resolved(try JSProperties.read(.object(step), .string("value"))).then(wrap)
        } catch {
            return AnyJSPromise.rejected(JS.caught(error))
        }
    }
}
