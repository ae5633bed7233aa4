@edition:m493-14 @class:M @band:vhf
Feature: Man-overboard devices of M.493-14
  Its timers are with the other scenarios for these devices. It has only distress calls, so its survey is by eye.

  @DSC-EDITION-021 @clause:M.493-14/A1/16.2 @covers:ED-4 @inspection @survey
  Scenario: The device has a position receiver and an AIS transmitter
    Then asked "Where does the device get its position?" with "from outside / from a receiver of its own" the operator answers "from a receiver of its own"
    And asked "What does it transmit besides DSC?" with "nothing / AIS / something else" the operator answers "AIS"

  @DSC-EDITION-024 @clause:M.493-14/A1/16.3 @covers:MOB-15 @survey
  Scenario: The identity on the device is the declared one
    Then the radio shows "own-mmsi radio"

  @DSC-EDITION-025 @clause:M.493-14/A1/16.3 @covers:MOB-15 @inspection @survey
  Scenario: The identity is marked on the outside, for good
    Then asked "Where is the device's identity marked?" with "nowhere / inside / on the outside" the operator answers "on the outside"
    And asked "How is that mark?" with "loose or hard to read / permanent and easy to read" the operator answers "permanent and easy to read"

  @DSC-EDITION-026 @clause:M.493-14/A1/16.2 @covers:ED-4 @inspection @survey
  Scenario: The device has its indicators, starts in two ways and can be stopped
    Then asked "Do not start the device. By its labels and manual, what do its lights or display show?" with "nothing / that it is working / that it is acknowledged / both" the operator answers "both"
    And asked "How can it be started?" with "by hand / by itself / both" the operator answers "both"
    And asked "Can it be stopped by hand?" with "no / yes" the operator answers "yes"
