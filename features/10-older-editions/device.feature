@edition:m493-14 @class:M @band:vhf
Feature: Man-overboard devices of M.493-14
  Its timers are with the other scenarios for these devices.

  @DSC-EDITION-021 @clause:M.493-14/A1/16.2 @covers:ED-4 @inspection
  Scenario: The device has a position receiver and an AIS transmitter
    Then asked "Where does the device get its position?" with "from outside / from a receiver of its own" the operator answers "from a receiver of its own"
    And asked "What does it transmit besides DSC?" with "nothing / AIS / something else" the operator answers "AIS"
