import Foundation
import SwiftUI

/// Runs the top-level code once, when the app is launched.
@main
struct ProgramApp: App {
    init() {
        // The program returns when its last timer has fired, so it must not run on the main thread.
        Thread.detachNewThread { runProgram() }
    }

    var body: some Scene {
        WindowGroup { Color.clear }
    }
}
