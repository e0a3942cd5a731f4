/// The jobs that wait for the running code to end. Like JavaScript, it belongs to one thread.
///
/// Each queue installs itself when it is first used, so a program that has none compiles none.
enum JSEventLoop {
    static var drainMicrotasks: (() throws -> Void)?
    /// Waits for the next timer and runs it. False if there is none.
    static var runNextTask: (() throws -> Bool)?
    /// Counts the time that has passed since translated code last ran, perhaps on another thread.
    static var catchUp: (() -> Void)?
    /// A library waits in a way of its own, which may end early and lets other code run.
    static var pause: ((_ milliseconds: Double) -> Void)?
    static var isDrainedByProgram = false
    /// Waits that many milliseconds at most for what another thread has finished, and runs it. False if nothing came.
    static var runArrival: ((Double) -> Bool)?

    /// Runs jobs until none is left. Swift code calls this after it has started something asynchronous.
    static func drain() throws {
        repeat {
            try drainMicrotasks?()
        } while try runArrival?(0) == true || runNextTask?() == true || runArrival?(.infinity) == true
    }
}
