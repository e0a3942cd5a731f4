#if canImport(Darwin)
    import Darwin
#else
    import Glibc
#endif

extension JSRuntime {
    private static let origin = milliseconds(on: CLOCK_MONOTONIC)

    static func now() -> Double { milliseconds(on: CLOCK_REALTIME).rounded(.down) }

    static func elapsed() -> Double {
        let start = origin
        return milliseconds(on: CLOCK_MONOTONIC) - start
    }

    static func milliseconds(on clock: clockid_t) -> Double {
        var time = timespec()
        clock_gettime(clock, &time)
        return Double(time.tv_sec) * 1000 + Double(time.tv_nsec) / 1e6
    }

    static func timeZoneOffset(_ time: Double) -> Double { Double(localTime(time).tm_gmtoff) * 1000 }

    /// C knows only abbreviations, and those of other zones are ambiguous.
    static func timeZoneName(_ time: Double) -> JSString {
        guard let zone = localTime(time).tm_zone, String(cString: zone) == "UTC" else {
            JS.fault("the name of the local time zone is not known: use `toISOString` or `toUTCString`")
        }
        return "Coordinated Universal Time"
    }

    private static func localTime(_ time: Double) -> tm {
        var (seconds, fields) = (time_t(JS.toInteger((time / 1000).rounded(.down))), tm())
        tzset()
        localtime_r(&seconds, &fields)
        return fields
    }
}
