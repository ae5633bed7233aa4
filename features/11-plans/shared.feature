@edition:m493-16 @approval
Feature: Several requirements at once
  These save work on a bench that needs hands. Each makes every check of the scenarios that it includes.

  @DSC-SHARED-001 @survey @clause:M.493-16/A1/5.2
  @includes:DSC-FRAME-001 @includes:DSC-FRAME-002 @includes:DSC-FRAME-003.vhf @includes:DSC-FRAME-004
  @includes:DSC-FRAME-007 @includes:DSC-FRAME-009 @includes:DSC-DOTS-001 @includes:DSC-MOD-001
  Scenario: One VHF test call has the right dots, phasing, identities, copies, fillers, ending and tones
    When the operator sends "call: format 120 (individual), to peer, category 108 (safety), tc1 118 (test)"
    Then the radio transmits "tc2 126 (none), message [126 126 126 126 126 126]"
    And the call has "to peer, from radio"
    And its dot pattern has "20" bits
    And its "DX phasing" characters are "125 125 125 125 125 125"
    And its "RX phasing" characters are "111 110 109 108 107 106 105 104"
    And its "format" characters are "120 120 120 120"
    And its characters are repeated after 33.3 ms
    And the call keeps the rules "copies"
    And its "end of sequence" characters are "117 117 117 117"
    And the call keeps the rules "ecc"
    And its "Y tone" is between 1290 and 1310 Hz
    And its "B tone" is between 2090 and 2110 Hz

  @DSC-SHARED-002 @survey @clause:M.493-16/A1/5.2
  @includes:DSC-FRAME-001 @includes:DSC-FRAME-002 @includes:DSC-FRAME-003.hf @includes:DSC-FRAME-004
  @includes:DSC-FRAME-007 @includes:DSC-FRAME-009 @includes:DSC-MOD-003
  Scenario: One MF/HF test call has the right phasing, identities, copies, fillers, ending and shift
    When the operator sends "call: format 120 (individual), to peer, category 108 (safety), tc1 118 (test)"
    Then the radio transmits "tc2 126 (none), message [126 126 126 126 126 126]"
    And the call has "to peer, from radio"
    And its "DX phasing" characters are "125 125 125 125 125 125"
    And its "RX phasing" characters are "111 110 109 108 107 106 105 104"
    And its "format" characters are "120 120 120 120"
    And its characters are repeated after 400 ms
    And the call keeps the rules "copies"
    And its "end of sequence" characters are "117 117 117 117"
    And the call keeps the rules "ecc"
    And its "shift" is between 150 and 190 Hz

  @DSC-SHARED-003 @includes:DSC-POS-006 @includes:DSC-POS-007 @clause:M.493-16/A1/12.7 @covers:POS-7 @long
  Scenario: A position brings the reminder within 4 h, is kept for a day, and is erased after 23.5 h
    Given the setting auto-position is "on"
    And the radio's position is "home"
    When the position feed stops
    And the bench waits 4 h
    Then the radio shows "notices position"
    When the operator tries "silence"
    And the bench waits 10 min
    Then the radio shows "notices position"
    When the bench waits until the position is 1400 min old
    And the bench sends "position request"
    Then the radio transmits "position home, time fix"
    When the bench waits 11 min
    And the operator sends "alert"
    Then the radio transmits "format 112 (alert), position [99 99 99 99 99]"
    Given the radio's position is "moved at 18:45"
    Then the radio shows "notices not position"

  @DSC-SHARED-004 @long
  @includes:DSC-ALERT-006 @includes:DSC-ALERT-011 @includes:DSC-ALERT-018.other-ship
  @includes:DSC-DAMAGE-014 @includes:DSC-ALERT-016
  Scenario: An alert is repeated until its own acknowledgement comes, and then no more
    Given the radio's position is "home"
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    And it is sent 5 times without gaps
    And the call keeps the rules "dots"
    And the radio transmits "format 112 (alert), nature unchanged" within 6 min
    And its "wait since the last attempt" is between 210 and 270 s
    And the radio transmits "format 112 (alert)" within 6 min
    And its "wait since the last attempt" is between 210 and 270 s
    When the bench sends "answer: casualty other-ship"
    Then the radio goes on to transmit "format 112 (alert), from radio" within 6 min
    When the bench sends "answer" with "both casualty 2 destroyed, both casualty 3 destroyed"
    Then the radio transmits "format 112 (alert)" within 6 min
    When the bench sends "answer"
    Then the radio transmits nothing for 10 min

  @DSC-SHARED-005 @long
  @includes:DSC-CANCEL-003 @includes:DSC-CANCEL-001 @includes:DSC-ALERT-014.end @includes:DSC-ALERT-014.hold
  Scenario: An unacknowledged alert cannot be ended or held, and is cancelled only after a warning
    Given the radio's position is "home"
    When the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    And the radio warns before "cancel first"
    When the operator presses "back"
    Then the radio transmits "format 112 (alert)" within 6 min
    And the radio shows "options cancel"
    And the radio refuses "end"
    And the radio refuses "hold"
    And the radio shows "active radio, stage waiting"

  @DSC-SHARED-006 @includes:DSC-CANCEL-005 @includes:DSC-CANCEL-008 @long
  Scenario: A cancel is followed by the voice cancel, and by no further alert
    Given the radio's position is "home"
    When the operator presses "voice usual"
    And the operator sends "alert"
    Then the radio transmits "format 112 (alert)"
    When the operator presses "cancel first"
    Then the radio transmits "format 116 (all ships), tc1 110 (distress acknowledgement)"
    And the radio shows "stage voice-cancel, channel distress"
    And the radio transmits nothing for 6 min
    When the operator presses "confirm"
    Then the radio shows "stage cancelled"
    And the radio transmits nothing for 10 min

  @DSC-SHARED-007 @receive-only
  @includes:DSC-ALARM-001.an-alert @includes:DSC-ALARM-003.alert @includes:DSC-DISTRESS-004
  @includes:DSC-EVENT-004.other-ship
  Scenario: An alert alarms once, its repeats update it, and another ship's alarms anew
    Given the radio's position is "home"
    And the operator tries "silence"
    When the bench sends "alert"
    Then the radio shows "sound two-tone"
    When the operator presses "silence"
    Then the radio shows "sound none"
    When the bench sends "same"
    Then the radio shows "sound indication"
    When the bench sends "alert: position moved, time 14:29"
    Then the radio shows "sound not two-tone, position moved, time 14:29"
    When the bench sends "alert: from other-ship"
    Then the radio shows "sound two-tone"

  @DSC-SHARED-008
  @includes:DSC-FORBID-001.vhf-relay-individual @includes:DSC-FORBID-001.vhf-relay-group-mob
  @includes:DSC-FORBID-001.vhf-all-ships-medical @includes:DSC-FORBID-001.vhf-priority-rt-108
  @includes:DSC-FORBID-001.vhf-group-duplex @includes:DSC-FORBID-001.vhf-poll @includes:DSC-FORBID-004.all-ships-routine
  Scenario: The operator of a small VHF radio cannot send the calls that its class lacks
    Given the radio's position is "home"
    And the radio is heard to transmit
    Then the radio cannot send "relay-for: format 120 (individual), to peer, casualty casualty, nature 101 (flooding), position near, time 14:25"
    And the radio cannot send "relay-for: format 114 (group), to other-group, casualty radio, nature 110 (man overboard), position near, time 14:25, mode 126 (none)"
    And the radio cannot send "call: format 116 (all ships), category 110 (urgency), tc1 100 (telephony), tc2 111 (medical), working 16"
    And the radio cannot send "call: format 120 (individual), to ship, category 108 (safety), tc1 100 (telephony), working 16"
    And the radio cannot send "call: format 114 (group), to other-group, category 100 (routine), tc1 101 (duplex), working 26"
    And the radio cannot send "call: format 120 (individual), to ship, category 100 (routine), tc1 103 (polling)"
    And the radio cannot send "call: format 116 (all ships), category 100 (routine), working usual"

  @DSC-SHARED-009 @includes:DSC-MULTI-010 @includes:DSC-MULTI-012
  Scenario: A received call shows its stage and options, and warns before its answer is sent again
    Given the radio's position is "home"
    When the bench sends "routine call"
    Then the radio shows "stage received, options acknowledge, options not resend, options not cancel"
    When the operator presses "acknowledge"
    Then the radio transmits "eos 122 (answer)"
    And the radio shows "stage acknowledged, options resend"
    And the radio warns before "resend"
