/// A compiled regular expression, which holds the groups of its latest match.
final class JSPattern: JSObject {
    private static var isStarted = false

    private let matcher: JSPatternMatcher

    private init(_ matcher: JSPatternMatcher) {
        self.matcher = matcher
    }

    static func compile(_ source: JSString, _ flags: JSString) throws -> JSPattern {
        if !isStarted {
            try JSPatternStart()
            isStarted = true
        }
        return JSPattern(try JSPatternMatcherFor(source, flags))
    }

    func flags() -> JSString { matcher.flags() }
    func groupCount() -> Int { matcher.groupCount() }
    func groupName(_ group: Double) -> JSString { matcher.groupName(Int(group)) }
    func hasNamedGroups() -> Bool { matcher.hasNamedGroups() }

    func search(_ text: JSString, _ from: Double, _ isSticky: Bool) throws -> Bool {
        try matcher.search(text, Int(from), isSticky)
    }

    func startOf(_ group: Double) -> Int { matcher.startOf(Int(group)) }
    func endOf(_ group: Double) -> Int { matcher.endOf(Int(group)) }
    func advance(_ text: JSString, _ position: Double) -> Int { matcher.advance(text, Int(position)) }
}
