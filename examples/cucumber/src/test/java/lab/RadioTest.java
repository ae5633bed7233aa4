package lab;

import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The published features, which the jar carries, and those under {@code src/test/resources/features}. */
@Suite
@IncludeEngines("cucumber")
@SelectPackages({"dsc.features", "features"})
class RadioTest {}
