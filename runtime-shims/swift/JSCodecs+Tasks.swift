extension JSCodecs {
    static func promise<Value>(_ element: JSCodec<Value>) -> JSCodec<_Concurrency.Task<Value, Error>> {
        JSCodec(encode: { toPromise($0, element) }, decode: { toTask($0, element) })
    }

    private static func toPromise<Value>(_ task: _Concurrency.Task<Value, Error>, _ element: JSCodec<Value>) -> JSValue {
        let handle = JSHandle(asJSHandle: .object(AnyJSPromise()))
        _Concurrency.Task.detached {
            let outcome = await task.result
            JSLibrary.enter {
                let promise = handle.jsValue.cast(AnyJSPromise.self)
                switch outcome {
                case .success(let value): promise.resolve(element.encode(value))
                case .failure(let error): promise.reject(JS.caught(error))
                }
            }
        }
        return handle.jsValue
    }

    /// The promise is observed at once, so that its rejection does not count as unhandled.
    private static func toTask<Value>(_ promise: JSValue, _ element: JSCodec<Value>) -> _Concurrency.Task<Value, Error> {
        let (outcomes, sender) = _Concurrency.AsyncThrowingStream<Value, Error>.makeStream()
        AnyJSPromise.resolved(promise).observe { outcome, isRejected in
            if isRejected { return sender.finish(throwing: JSLibraryError.from(JSException(outcome))) }
            sender.yield(element.decode(outcome))
        }
        return _Concurrency.Task.detached {
            for try await value in outcomes { return value }
            throw _Concurrency.CancellationError()
        }
    }
}
