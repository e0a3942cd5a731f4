#if canImport(Darwin)
    import Darwin
#else
    import Glibc
#endif

/// Runs translated code as a whole program, the way that Node does.
enum JSProgram {
    private static var topLevel: (() throws -> Void)?

    /// Runs the top-level code and then the event loop. Exits with 1 if an error goes uncaught.
    static func run(_ start: @escaping () throws -> Void) {
        topLevel = start
        keepFreedMemory(upTo: malloc(30 << 20))
        var attributes = pthread_attr_t()
        pthread_attr_init(&attributes)
        // Freeing a linked list recurses once for each node. Only the pages that are used take memory.
        pthread_attr_setstacksize(&attributes, 512 << 20)
        #if canImport(Darwin)
            var thread: pthread_t!
        #else
            var thread = pthread_t()
        #endif
        if pthread_create(&thread, &attributes, { _ in JSProgram.runToEnd(); return nil }, nil) == 0 {
            pthread_join(thread, nil)
        } else {
            runToEnd()
        }
    }

    /// glibc gives the system back each block that is larger than any freed so far, and then faults its pages in again.
    @inline(never)
    private static func keepFreedMemory(upTo block: UnsafeMutableRawPointer?) { free(block) }

    private static func runToEnd() {
        #if !os(iOS)
            reportCrashes()
        JSEventLoop.isDrainedByProgram = true
        #endif
        do {
            try topLevel?()
            try JSEventLoop.drain()
        } catch {
            JSConsole.fail(JSException.describe(JS.caught(error)))
        }
        JSConsole.flush()
    }

    /// Keeps what was printed, and says why, when the stack overflows or Swift traps.
    private static func reportCrashes() {
        var stack = stack_t()
        stack.ss_size = 1 << 18
        stack.ss_sp = UnsafeMutableRawPointer.allocate(byteCount: 1 << 18, alignment: 16)
        sigaltstack(&stack, nil)
        let handler: @convention(c) (Int32) -> Void = { number in
            fflush(stdout)
            if number == SIGSEGV || number == SIGBUS {
                fputs("RangeError: Maximum call stack size exceeded\n", stderr)
            } else {
                fputs("TypeError: a value is missing, or is not what its type promises\n", stderr)
            }
            _exit(1)
        }
        var action = sigaction()
        action.sa_flags = SA_ONSTACK
        #if canImport(Darwin)
            action.__sigaction_u.__sa_handler = handler
        #else
            action.__sigaction_handler.sa_handler = handler
        #endif
        for number in [SIGSEGV, SIGBUS, SIGILL, SIGTRAP] { sigaction(number, &action, nil) }
    }
}
