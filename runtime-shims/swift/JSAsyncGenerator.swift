/// Serves requests one at a time, in order. The body awaits what it yields; this awaits what `return()` is given.
final class JSAsyncGenerator: JSAsyncIterator {
    private final class Request: JSObject {
        let signal: JSCoroutine.Signal
        let value: JSValue
        let promise = AnyJSPromise()

        init(_ signal: JSCoroutine.Signal, _ value: JSValue) {
            self.signal = signal
            self.value = value
        }
    }

    private let coroutine: JSCoroutine
    /// The first is being served.
    private let requests = AnyJSArray()

    private init(_ coroutine: JSCoroutine) {
        self.coroutine = coroutine
    }

    static func of(_ coroutine: JSCoroutine) -> JSAsyncIterator { JSAsyncGenerator(coroutine) }

    override func jsTag() -> JSString { "AsyncGenerator" }

    override func request(_ signal: JSCoroutine.Signal, _ value: JSValue) -> AnyJSPromise {
        let request = Request(signal, value)
        if requests.pushOne(.object(request)) == 1 { serve(request) }
        return request.promise
    }

    private func serve(_ request: Request) {
        guard request.signal == .return else { return drive(request.signal, request.value) }
        AnyJSPromise.resolved(request.value).observe { self.drive($1 ? .throw : .return, $0) }
    }

    private func drive(_ signal: JSCoroutine.Signal, _ value: JSValue) {
        do {
            let status = try coroutine.resume(signal, value)
            if status == .awaiting {
                AnyJSPromise.resolved(coroutine.output).observe { self.drive($1 ? .throw : .next, $0) }
            } else {
                answer(.object(JSIterator.result(coroutine.output, isDone: status == .finished)), isRejected: false)
            }
        } catch {
            answer(JS.caught(error), isRejected: true)
        }
    }

    private func answer(_ outcome: JSValue, isRejected: Bool) {
        requests.shift().cast(Request.self).promise.complete(outcome, isRejected: isRejected)
        if requests.count > 0 { serve(requests.get(0).cast(Request.self)) }
    }
}
