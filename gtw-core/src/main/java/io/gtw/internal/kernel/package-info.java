/**
 * The executive. Unless a class says otherwise, each instance belongs to one worker and is touched
 * by that worker's thread alone, or in an intermission by the one thread that is then running.
 *
 * <pre>
 *  MessageQueue --> Inbox --> EventQueue --> Dispatcher --> handler --> Sender --> Outbox
 *                     |           ^              |                        |
 *                     v           |              v                        v
 *                CancelQueue --> Rollback &lt;-- History               Effects --> Collector
 * </pre>
 *
 * <p>Start at {@code Worker}, whose loop is the algorithm.
 */
@NullMarked
package io.gtw.internal.kernel;

import org.jspecify.annotations.NullMarked;
