package org.caucus;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.caucus.chain.Chain;
import org.caucus.cosmos.UnsignedTx;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the table of packages in {@code docs/architecture.md}. */
class ArchitectureTest {

    private static final JavaClasses CAUCUS = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.caucus");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cosmos   | cosmos
            protocol | protocol cosmos
            chain    | chain cosmos
            keys     | keys cosmos
            engine   | engine cosmos protocol chain
            rpc      | rpc cosmos chain
            wallet   | wallet cosmos protocol chain keys
            cli      | cli wallet cosmos protocol chain keys
            ui       | ui wallet cosmos protocol chain keys
            """)
    void layerImportsOnlyWhatItMay(String layer, String allowed) {
        String[] packages = Stream.of(allowed.split(" "))
                .map(name -> "org.caucus." + name + "..")
                .toArray(String[]::new);
        DescribedPredicate<JavaClass> forbidden = JavaClass.Predicates.resideInAPackage("org.caucus..")
                .and(JavaClass.Predicates.resideOutsideOfPackages(packages));

        noClasses()
                .that()
                .resideInAPackage("org.caucus." + layer + "..")
                .should()
                .dependOnClassesThat(forbidden)
                .check(CAUCUS);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.caucus.(**)").should().beFreeOfCycles().check(CAUCUS);
    }

    @Test
    void javaFxStaysInTheWindow() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.caucus.ui..", "org.caucus.app..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CAUCUS);
    }

    @Test
    void viewModelsNeedNoSceneGraph() {
        noClasses()
                .that()
                .haveNameMatching(".*ViewModel(\\$.*)?")
                .or()
                .resideInAPackage("org.caucus.ui.mvvm..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..", "org.caucus.ui.widget..")
                .check(CAUCUS);
    }

    @Test
    void builtInContractsReachEachOtherOnlyByMessages() {
        slices().matching("org.caucus.engine.builtin.(*)..")
                .should()
                .notDependOnEachOther()
                .check(CAUCUS);
    }

    @Test
    void onlyTheWalletSendsTransactions() {
        classes()
                .that()
                .resideInAnyPackage("org.caucus.ui..", "org.caucus.cli..")
                .should()
                .onlyAccessClassesThat()
                .doNotBelongToAnyOf(Chain.class, UnsignedTx.class)
                .check(CAUCUS);
    }

    @Test
    void floatingPointStaysInDrawing() {
        noFields()
                .that()
                .areDeclaredInClassesThat()
                .resideOutsideOfPackage("org.caucus.ui..")
                .should()
                .haveRawType(double.class)
                .orShould()
                .haveRawType(float.class)
                .check(CAUCUS);
    }
}
