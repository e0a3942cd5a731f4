/// What random programs call.
enum Test {
    static func print(_ value: JSValue) {
        JSRuntime.print(show(value))
    }

    static func uncaught(_ value: JSValue) {
        JSRuntime.print("uncaught \(show(value))")
    }

    /// Resumes a coroutine in the ways that the digits say, and then plainly until it ends.
    static func drive(_ coroutine: JSCoroutine, _ script: JSString) throws {
        let signals: [JSCoroutine.Signal] = [.next, .throw, .return]
        for turn in 0... {
            let digit = turn > 0 && turn <= script.count ? Int(script[turn - 1]) - 0x30 : 0
            let hasFinished = try coroutine.resume(signals[digit], .number(Double(turn))) == .finished
            JSRuntime.print((hasFinished ? "returned " : "yielded ") + show(coroutine.output))
            if hasFinished { return }
        }
    }

    private static func show(_ value: JSValue) -> JSString {
        JSObjects.sameValue(value, .number(-0.0)) ? "-0" : JS.primitiveToText(value)
    }
}
