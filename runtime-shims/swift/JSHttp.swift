import Foundation

#if canImport(FoundationNetworking)
    import FoundationNetworking
#endif

/// The requests of a service's client. URLSession has threads of its own, and promises are settled on the event loop's.
///
/// The program may have its own `Date`, `Data` or `URL`, so Foundation's are named in full.
enum JSHttp {
    private static let session = URLSession(
        configuration: configuration, delegate: RedirectRefuser(), delegateQueue: nil)
    private static let inbox = ReplyInbox()
    private static var pending: [Double: (task: URLSessionTask?, reply: AnyJSPromise)] = [:]
    private static var lastId = 0.0

    /// Like `fetch` on Node, it keeps no cookies and leaves time-outs to the caller.
    private static var configuration: URLSessionConfiguration {
        let configuration = URLSessionConfiguration.ephemeral
        configuration.httpShouldSetCookies = false
        configuration.timeoutIntervalForRequest = configuration.timeoutIntervalForResource
        return configuration
    }

    static func post(_ url: JSString, _ headers: JSString, _ body: JSString) -> Double {
        JSEventLoop.runArrival = settleNext
        lastId += 1
        let (id, inbox) = (lastId, inbox)
        guard let address = Foundation.URL(string: url.native) else {
            pending[id] = (nil, AnyJSPromise())
            inbox.put(id, "0 Invalid URL")
            return id
        }
        var request = URLRequest(url: address, timeoutInterval: configuration.timeoutIntervalForRequest)
        request.httpMethod = "POST"
        request.httpBody = Foundation.Data(body.native.utf8)
        let lines = headers.native.components(separatedBy: "\n")
        for index in stride(from: 1, to: lines.count, by: 2) {
            request.setValue(lines[index], forHTTPHeaderField: lines[index - 1])
        }
        let task = session.dataTask(with: request) { data, response, error in
            guard error == nil, let status = (response as? HTTPURLResponse)?.statusCode else {
                return inbox.put(id, "0 " + (error?.localizedDescription ?? "The answer is not HTTP"))
            }
            inbox.put(id, String(status) + " " + String(decoding: data ?? Foundation.Data(), as: UTF8.self))
        }
        pending[id] = (task, AnyJSPromise())
        task.resume()
        return id
    }

    static func reply(_ id: Double) -> AnyJSPromise { pending[id]?.reply ?? AnyJSPromise() }

    static func abort(_ id: Double) { pending.removeValue(forKey: id)?.task?.cancel() }

    static func variable(_ name: JSString) -> JSString {
        JSString(native: ProcessInfo.processInfo.environment[name.native] ?? "")
    }

    private static func settleNext(milliseconds: Double) -> Bool {
        guard !pending.isEmpty else { return false }
        JSConsole.flush()
        let deadline: Foundation.Date =
            milliseconds.isFinite ? .init(timeIntervalSinceNow: milliseconds / 1000) : .distantFuture
        guard let (id, outcome) = inbox.take(before: deadline) else { return false }
        pending.removeValue(forKey: id)?.reply.resolve(.string(JSString(native: outcome)))
        return true
    }
}

private final class ReplyInbox: @unchecked Sendable {
    private let condition = NSCondition()
    private var replies: [(id: Double, outcome: String)] = []

    func put(_ id: Double, _ outcome: String) {
        condition.lock()
        defer { condition.unlock() }
        replies.append((id, outcome))
        condition.signal()
    }

    func take(before deadline: Foundation.Date) -> (id: Double, outcome: String)? {
        condition.lock()
        defer { condition.unlock() }
        while replies.isEmpty && condition.wait(until: deadline) {}
        return replies.isEmpty ? nil : replies.removeFirst()
    }
}

private final class RedirectRefuser: NSObject, URLSessionTaskDelegate {
    func urlSession(
        _ session: URLSession, task: URLSessionTask, willPerformHTTPRedirection response: HTTPURLResponse,
        newRequest request: URLRequest, completionHandler: @escaping @Sendable (URLRequest?) -> Void
    ) {
        completionHandler(nil)
    }
}
