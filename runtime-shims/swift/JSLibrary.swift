#if canImport(Darwin)
    import Darwin
#else
    import Glibc
#endif

/// A JavaScript exception, as the host of a library sees it.
public struct JSLibraryError: Error, CustomStringConvertible {
    /// The error's `name`, such as `RangeError`.
    public let name: String
    public let message: String

    public var description: String { "\(name): \(message)" }

    /// What the host gets for something that translated code threw.
    static func from(_ error: Error) -> Error {
        guard let value = (error as? JSException)?.value else { return error }
        guard let thrown = value.reference as? JSError else {
            return JSLibraryError(name: "Error", message: JS.primitiveToText(value).native)
        }
        func text(of key: JSString) -> String {
            guard let property = thrown.jsLookup(.string(key)), !property.isAccessor else { return "" }
            return JS.primitiveToText(property.value).native
        }
        return JSLibraryError(name: text(of: "name"), message: text(of: "message"))
    }
}

/// Runs translated code for a host program. JavaScript has one thread, so one lock is held around every call and every
/// timer.
final class JSLibrary {
    private static let mutex: UnsafeMutablePointer<pthread_mutex_t> = {
        let mutex = UnsafeMutablePointer<pthread_mutex_t>.allocate(capacity: 1)
        var attributes = pthread_mutexattr_t()
        pthread_mutexattr_init(&attributes)
        pthread_mutexattr_settype(&attributes, Int32(PTHREAD_MUTEX_RECURSIVE))
        pthread_mutex_init(mutex, &attributes)
        return mutex
    }()
    /// Signalled after each call. It exists once the thread for timers does.
    private static var called: UnsafeMutablePointer<pthread_cond_t>?
    private static var depth = 0

    private let topLevel: () throws -> Void
    private let hasStarted: () -> Bool
    private let isReady: () -> Bool
    private var failure: Error?

    init(_ topLevel: @escaping () throws -> Void, hasStarted: @escaping () -> Bool, isReady: @escaping () -> Bool) {
        self.topLevel = topLevel
        self.hasStarted = hasStarted
        self.isReady = isReady
    }

    /// Runs the top-level code if it has not run, then the body, then the jobs that they queued.
    func attempt<Value>(_ body: () throws -> Value) throws -> Value {
        try JSLibrary.enter {
            if !hasStarted() { initialize() }
            if let failure { throw failure }
            return try body()
        }
    }

    /// The same for a function that cannot throw, and so has no way to report that the top-level code did.
    func call<Value>(_ body: () -> Value) -> Value {
        do { return try attempt(body) } catch { Swift.fatalError("\(error)") }
    }

    static func enter<Value>(_ body: () throws -> Value) rethrows -> Value {
        pthread_mutex_lock(mutex)
        let isOutermost = depth == 0 && !JSEventLoop.isDrainedByProgram
        if isOutermost { JSEventLoop.catchUp?() }
        depth += 1
        defer {
            if isOutermost {
                while !survive({ try JSEventLoop.drainMicrotasks?() }) {}
                wakeTimers()
            }
            depth -= 1
            pthread_mutex_unlock(mutex)
        }
        do { return try body() } catch { throw JSLibraryError.from(error) }
    }

    /// Frees objects, which may touch the tables that hold them weakly.
    static func locked(_ body: () -> Void) {
        pthread_mutex_lock(mutex)
        body()
        pthread_mutex_unlock(mutex)
    }

    private func initialize() {
        do {
            try topLevel()
            repeat { try JSEventLoop.drainMicrotasks?() } while try !isReady() && JSEventLoop.runNextTask?() == true
            if isReady() { return }
            failure = JSLibraryError(name: "Error", message: "top-level code awaits a promise that never settles")
        } catch {
            failure = error
        }
    }

    /// An error that no caller can catch would end a program, but must not end the host.
    private static func survive(_ job: () throws -> Void) -> Bool {
        do {
            try job()
            return true
        } catch {
            JSConsole.writeLine(JSException.describe(JS.caught(error)), isError: true)
            return false
        }
    }

    private static func wakeTimers() {
        if let called {
            pthread_cond_signal(called)
        } else if JSEventLoop.runNextTask != nil {
            called = .allocate(capacity: 1)
            pthread_cond_init(called.unwrapped, nil)
            JSEventLoop.pause = pause
            #if canImport(Darwin)
                var thread: pthread_t!
            #else
                var thread = pthread_t()
            #endif
            pthread_create(&thread, nil, { _ in JSLibrary.runTimers() }, nil)
        }
    }

    private static func runTimers() -> Never {
        while true {
            _ = enter { survive { if try JSEventLoop.runNextTask?() != true { pause(for: 0x1p31) } } }
        }
    }

    /// Lets calls in while no timer is due.
    private static func pause(for milliseconds: Double) {
        var deadline = timespec()
        clock_gettime(CLOCK_REALTIME, &deadline)
        let nanoseconds = deadline.tv_nsec + Int(milliseconds * 1e6)
        deadline.tv_sec += nanoseconds / 1_000_000_000
        deadline.tv_nsec = nanoseconds % 1_000_000_000
        JSConsole.flush()
        depth = 0
        pthread_cond_timedwait(called.unwrapped, mutex, &deadline)
        depth = 1
    }
}
