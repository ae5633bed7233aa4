package dsc.evidence;

/** Something that a result lists. */
public sealed interface ResultPart permits Step, Check, Figure, Curve, CallRecord, SerialLine, OperatorAction {}
