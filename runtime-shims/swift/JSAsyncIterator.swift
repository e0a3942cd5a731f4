/// What `for await` steps through. Each method gives a promise of `{ value, done }`.
class JSAsyncIterator: JSObject {
    func request(_ signal: JSCoroutine.Signal, _ value: JSValue) -> AnyJSPromise { JS.unreachable() }

    final func next(_ sent: JSValue = .undefined) -> AnyJSPromise { request(.next, sent) }
    final func returnWith(_ value: JSValue = .undefined) -> AnyJSPromise { request(.return, value) }
    final func throwInto(_ error: JSValue) -> AnyJSPromise { request(.throw, error) }
    final func itself() -> JSAsyncIterator { self }

    override func jsClass() -> JSClass { JSClass.builtin("AsyncIterator") }
}
