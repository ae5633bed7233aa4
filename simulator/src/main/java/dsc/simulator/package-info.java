/**
 * A software radio that can be given faults and styles. It has no code for either: each is a patch to a
 * {@code Decision} or a {@code DesignValue}. A patch keeps no state, since scenarios share it.
 *
 * <ul>
 *   <li>{@code value.setTo(x)} sets a limit.
 *   <li>{@code decision.forced(when, answer)} fixes a decision for some questions.
 *   <li>{@code decision.changed((radio, question, usual) -> other)} changes a decision once it is made.
 *   <li>{@code decision.wrapped(rule -> ...)} changes the question, or replaces the rule.
 * </ul>
 *
 * <p>Where to patch, with each package using only those after it. A part of the radio is reached by its type, as in
 * {@code Procedures.of(radio)}.
 *
 * <ul>
 *   <li>{@code panel}: ControlResponder.REPLY, Panel.OFFERS, Panel.WARNS, PanelDisplay.SHOWN
 *   <li>{@code procedure}: Dispatcher, Alarms, and the procedure concerned
 *   <li>{@code compose}: PreparedAlert, AnswerComposer
 *   <li>{@code transmit}: FrameEncoder, CallTransmitter.MAY_SEND, ChannelAccess, Waveform
 *   <li>{@code receive}: WatchReceiver, SymbolReader, CallReporter
 *   <li>{@code position} and {@code state}: PositionInput, OwnPosition, TrafficTuner, Loudspeaker
 * </ul>
 */
@NullMarked
package dsc.simulator;

import org.jspecify.annotations.NullMarked;
