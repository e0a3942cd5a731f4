extension AnyJSPromise {
    static func all(_ values: JSValue) -> AnyJSPromise {
        gather(values, keeping: { outcome, isRejected in isRejected ? nil : outcome }) { $0.resolve(.object($1)) }
    }

    static func allSettled(_ values: JSValue) -> AnyJSPromise {
        func record(_ outcome: JSValue, isRejected: Bool) -> JSValue {
            let result = JSObject()
            result.setData("status", .string(isRejected ? "rejected" : "fulfilled"))
            result.setData(isRejected ? "reason" : "value", outcome)
            return .object(result)
        }
        return gather(values, keeping: record) { $0.resolve(.object($1)) }
    }

    static func any(_ values: JSValue) -> AnyJSPromise {
        gather(values, keeping: { outcome, isRejected in isRejected ? outcome : nil }) { promise, reasons in
            let error = JSErrors.of("AggregateError", "All promises were rejected")
            error.jsDefine(.string("errors"), .object(reasons), flags: JSProperty.hidden)
            promise.reject(.object(error))
        }
    }

    static func race(_ values: JSValue) -> AnyJSPromise {
        gather(values, keeping: { _, _ in nil }) { _, _ in }
    }

    static func withResolvers() -> JSObject {
        let (promise, result) = (AnyJSPromise(), JSObject())
        result.setData("promise", .object(promise))
        promise.settle { resolve, reject in
            result.setData("resolve", resolve)
            result.setData("reject", reject)
        }
        return result
    }

    /// Collects what `keep` makes of each outcome. The first for which it gives nothing settles the result at once.
    @inline(never)
    private static func gather(
        _ values: JSValue,
        keeping keep: @escaping (JSValue, _ isRejected: Bool) -> JSValue?,
        finish: @escaping (AnyJSPromise, AnyJSArray) -> Void
    ) -> AnyJSPromise {
        let (promise, kept) = (AnyJSPromise(), AnyJSArray())
        var remaining = 0
        do {
            try JS.iterate(values).drainElements { value in
                let index = kept.count
                kept.append(.undefined)
                remaining += 1
                resolved(value).observe { outcome, isRejected in
                    guard let entry = keep(outcome, isRejected) else {
                        return promise.complete(outcome, isRejected: isRejected)
                    }
                    kept.store(entry, at: index)
                    remaining -= 1
                    if remaining == 0 { finish(promise, kept) }
                }
            }
            if remaining == 0 { finish(promise, kept) }
        } catch {
            promise.reject(JS.caught(error))
        }
        return promise
    }
}
