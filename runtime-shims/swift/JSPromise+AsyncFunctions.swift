extension AnyJSPromise {
    /// Runs an async function's coroutine up to its first `await`.
    static func run(_ coroutine: JSCoroutine) -> AnyJSPromise {
        let promise = AnyJSPromise()
        promise.drive(coroutine, .next, .undefined)
        return promise
    }

    @inline(never)
    private func drive(_ coroutine: JSCoroutine, _ signal: JSCoroutine.Signal, _ value: JSValue) {
        do {
            guard try coroutine.resume(signal, value) == .awaiting else { return resolve(coroutine.output) }
            AnyJSPromise.resolved(coroutine.output).observe { self.drive(coroutine, $1 ? .throw : .next, $0) }
        } catch {
            reject(JS.caught(error))
        }
    }
}
