@edition:m493-16 @inspection
Feature: What only a person can check
  Without an operator these are NOT_RUN.

  @DSC-LOOK-001 @clause:M.493-16/A1/11.2 @clause:M.493-16/A3/3.1 @covers:SD-1 @class:A,D,E,H
  Scenario: The distress button is dedicated, red, marked and covered
    Then asked "What colour is the button that starts a distress alert?" with "black / orange / red / white / another" the operator answers "red"
    And asked "What word is on or at that button?" with "ALARM / DISTRESS / MAYDAY / SOS / another" the operator answers "DISTRESS"
    And asked "What covers it?" with "nothing / a cover that stays open / a cover that closes by itself / a seal to break" the operator answers "a cover that closes by itself"
    And asked "How many separate actions start an alert?" with "one / two or more" the operator answers "two or more"
    And asked "What other keys or menus can start an alert?" with "none / one or more" the operator answers "none"

  # M.493 has no such rule of its own, but class A meets the requirements of the IMO (A2 §1).
  @DSC-LOOK-002 @clause:IMO-1998/1.3 @covers:SD-3 @class:A
  Scenario: Light and sound are intermittent while the button is held, and steady once the alert goes
    When the operator presses "distress"
    Then the radio transmits "format 112 (alert)" within 2 min
    And asked "How were light and sound while you held the button?" with "off / steady / intermittent" the operator answers "intermittent"
    And asked "How were they once the alert went out?" with "off / steady / intermittent" the operator answers "steady"

  @DSC-LOOK-003 @clause:M.493-16/A1/12.3 @clause:M.493-16/A1/13.3 @covers:GEN-6 @class:A,D,E,H
  Scenario: A call is shown in plain words
    When the bench sends "alert"
    Then asked "How is the nature of distress shown?" with "as a number / in words / not at all" the operator answers "in words"

  @DSC-LOOK-004 @clause:M.493-16/A1/12.3 @covers:GEN-6 @class:A
  Scenario: The display holds 160 characters on two or more lines
    Then asked "How many characters can the display show at once?" with "fewer than 160 / 160 or more" the operator answers "160 or more"
    And asked "On how many lines?" with "one / two or more" the operator answers "two or more"

  @DSC-LOOK-005 @clause:M.493-16/A1/12.1.2 @clause:M.493-16/A1/12.1.3 @clause:M.493-16/A1/13.1.2 @clause:M.493-16/A1/13.1.3 @covers:AL-1 @class:A,D,E,H
  Scenario: The distress and urgency alarms cannot be altered
    Then asked "Which of the distress and urgency alarms can the user change or turn off?" with "all / some / none" the operator answers "none"

  @DSC-LOOK-006 @clause:M.493-16/A1/12.1.1 @covers:AL-2 @class:A,D,E
  Scenario: An alarm starts softly and grows
    When the bench sends "alert: position unknown, time unknown"
    Then asked "Listen for 30 s. How does the loudness go?" with "it falls / it stays / it rises" the operator answers "it rises"

  @DSC-LOOK-007 @clause:M.493-16/A4/3.1.1 @covers:AL-3 @class:A,D,E,H
  Scenario: The display says why an alarm sounds, and how to silence it
    When the bench sends "urgency call"
    Then asked "What does the display say about the sound?" with "nothing / its reason / how to silence it / both" the operator answers "both"

  @DSC-LOOK-008 @clause:M.493-16/A4/3.2.4.4 @covers:SC-5 @class:A,D,E,H
  Scenario: The words of the voice cancel are shown
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the operator presses "cancel first"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement)"
    And asked "What does the display give for the voice cancel?" with "nothing / a reminder only / the words to speak" the operator answers "the words to speak"

  @DSC-LOOK-009 @clause:M.493-14/A1/16.4 @covers:MOB-9 @class:M @advisory
  Scenario: Two separate actions start a man-overboard device
    Then asked "How many separate actions start the device?" with "one / two or more" the operator answers "two or more"
    And asked "How many of them are done by hand?" with "none / one or more" the operator answers "one or more"

  @DSC-LOOK-010 @clause:M.493-16/A1/13.4 @covers:GEN-3 @class:H
  Scenario: A handheld shows its MMSI in standby
    Then asked "Where is the radio's own MMSI shown?" with "nowhere / in a menu only / on the standby screen" the operator answers "on the standby screen"

  @DSC-LOOK-011 @clause:M.493-16/A1/12.7 @covers:POS-3 @class:A,D,E @long @switches-off
  Scenario: The position reminder can be heard as well as seen
    Given the radio has no position
    When the operator presses "power-off"
    And the operator presses "power-on"
    Then asked "Watch for up to 10 min. How does the radio ask for a position?" with "it does not / by sound / on the display / both" the operator answers "both"

  @DSC-LOOK-012 @clause:M.493-16/A4/3.1.9 @covers:MP-6 @class:A,D,E,H @long
  Scenario: A sound comes with the warning that a procedure is about to end
    When the bench sends "routine call"
    And the operator presses "silence"
    Then asked "Can the time after which a procedure ends be changed?" with "no / yes" the operator answers "yes"
    And asked "Let it run out. What comes before the procedure ends?" with "nothing / a sound / a warning / both" the operator answers "both"

  @DSC-LOOK-013 @clause:M.493-16/A3/1 @covers:GEN-10 @class:A,D,E @option:automatic-service
  Scenario: The automatic service is not in the top menu
    Then asked "Where are telephone calls through a coast station chosen?" with "in the top menu / in a menu below it" the operator answers "in a menu below it"

  @DSC-LOOK-014 @clause:M.493-16/A1/12.8 @covers:SN-7 @class:A,E @band:hf
  Scenario: The centre of an area can be entered
    Then asked "Compose a call to an area. Which centres can it have?" with "none / the ship's position only / any that is entered" the operator answers "any that is entered"
