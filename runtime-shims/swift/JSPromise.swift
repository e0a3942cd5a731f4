/// The type of the value only documents.
typealias JSPromise<Value> = AnyJSPromise

final class AnyJSPromise: JSObject {
    enum State { case pending, fulfilled, rejected }

    /// Gets the value or the reason, in a microtask.
    typealias Reaction = (_ outcome: JSValue, _ isRejected: Bool) -> Void

    private(set) var state = State.pending
    private(set) var outcome = JSValue.undefined
    private var reactions: [Reaction] = []
    private var isHandled = false

    /// Those that were rejected with no handler. They have until the microtasks run out to get one.
    private static let unhandled = AnyJSArray()

    override func jsClass() -> JSClass { JSClass.builtin("Promise") }
    override func jsTag() -> JSString { "Promise" }

    static func construct(_ executor: JSFunction) -> AnyJSPromise {
        let promise = AnyJSPromise()
        promise.settle { resolve, reject in try executor.call(resolve, reject) }
        return promise
    }

    @inline(never)
    static func resolved(_ value: JSValue = .undefined) -> AnyJSPromise {
        if let promise = value.reference as? AnyJSPromise { return promise }
        let promise = AnyJSPromise()
        promise.resolve(value)
        return promise
    }

    static func rejected(_ reason: JSValue = .undefined) -> AnyJSPromise {
        let promise = AnyJSPromise()
        promise.reject(reason)
        return promise
    }

    @inline(never)
    func then(_ onFulfilled: JSFunction? = nil, _ onRejected: JSFunction? = nil) -> AnyJSPromise {
        let next = AnyJSPromise()
        observe { outcome, isRejected in
            guard let handler = isRejected ? onRejected : onFulfilled else {
                return isRejected ? next.reject(outcome) : next.resolve(outcome)
            }
            do { next.resolve(try handler.call(outcome)) } catch { next.reject(JS.caught(error)) }
        }
        return next
    }

    func catchWith(_ onRejected: JSFunction? = nil) -> AnyJSPromise { then(nil, onRejected) }

    func finallyWith(_ action: JSFunction? = nil) -> AnyJSPromise {
        guard let action else { return then() }
        func handler(rethrows rethrowing: Bool) -> JSFunction {
            JSFunction { (outcome: JSValue) in
                let passOn = JSFunction { if rethrowing { throw JSException(outcome) } else { outcome } }
                return .object(AnyJSPromise.resolved(try action.call()).then(passOn))
            }
        }
        return then(handler(rethrows: false), handler(rethrows: true))
    }

    @inline(never)
    func observe(_ reaction: @escaping Reaction) {
        isHandled = true
        guard state != .pending else { return reactions.append(reaction) }
        JSMicrotasks.enqueue { reaction(self.outcome, self.state == .rejected) }
    }

    /// Follows a promise or a thenable, and is fulfilled with anything else.
    @inline(never)
    func resolve(_ value: JSValue) {
        guard let object = value.reference else { return complete(value, isRejected: false) }
        if object === self { return reject(.object(JSErrors.of("TypeError", "Chaining cycle detected for promise"))) }
        if let other = object as? AnyJSPromise { return JSMicrotasks.enqueue { other.observe(self.complete) } }
        do {
            guard let then = try JSProperties.read(value, .string("then")).reference as? JSFunction else {
                return complete(value, isRejected: false)
            }
            JSMicrotasks.enqueue { self.settle { resolve, reject in try then.callWith(value, resolve, reject) } }
        } catch {
            reject(JS.caught(error))
        }
    }

    func reject(_ reason: JSValue) { complete(reason, isRejected: true) }

    /// Does nothing to a promise that has settled.
    @inline(never)
    func complete(_ value: JSValue, isRejected: Bool) {
        guard state == .pending else { return }
        (state, outcome) = (isRejected ? .rejected : .fulfilled, value)
        for reaction in reactions { observe(reaction) }
        reactions = []
        guard isRejected, !isHandled else { return }
        AnyJSPromise.unhandled.append(.object(self))
        JSMicrotasks.checkpoint = AnyJSPromise.throwUnhandled
        JSEventLoop.drainMicrotasks = JSMicrotasks.drain
    }

    /// Hands out a pair of functions of which only the first call counts.
    @inline(never)
    func settle(with body: (_ resolve: JSValue, _ reject: JSValue) throws -> Void) {
        var isSpent = false
        func finish(_ value: JSValue, isRejected: Bool) -> JSValue {
            if !isSpent {
                isSpent = true
                if isRejected { reject(value) } else { resolve(value) }
            }
            return .undefined
        }
        do {
            try body(
                .object(JSFunction { (value: JSValue) in finish(value, isRejected: false) }),
                .object(JSFunction { (reason: JSValue) in finish(reason, isRejected: true) }))
        } catch {
            _ = finish(JS.caught(error), isRejected: true)
        }
    }

    private static func throwUnhandled() throws {
        defer { unhandled.truncate(to: 0) }
        for index in 0..<unhandled.count {
            let promise = unhandled.get(index).cast(AnyJSPromise.self)
            if !promise.isHandled { throw JSException(promise.outcome) }
        }
    }
}

extension JSRuntime {
    static func promiseState(_ promise: AnyJSPromise) -> JSString {
        switch promise.state {
        case .pending: "pending"
        case .fulfilled: "fulfilled"
        case .rejected: "rejected"
        }
    }

    static func promiseResult(_ promise: AnyJSPromise) -> JSValue { promise.outcome }
}
