#include "core/io/results/outcome_words.h"

#include "core/io/translation.h"
#include "core/io/vocabulary.h"

#include <QHash>

namespace plateau {
namespace {

struct OutcomeWord {
    TestOutcome outcome = TestOutcome::Unknown;
    bool isOnlySaidOfTests = false;
};

/// A sign such as ✓ has no letters, and stays as it is.
QString foldedOutcome(const QString& word)
{
    const QString folded = foldedWords(word).remove(' ');
    return folded.isEmpty() ? word.trimmed() : folded;
}

// The words other than English are model-translated.
OutcomeWord lookUpOutcome(std::string_view word)
{
    static const QHash<QString, OutcomeWord> known = [] {
        QHash<QString, OutcomeWord> words;
        const auto add = [&words](OutcomeWord meaning, const QString& list) {
            for (const QString& each : list.split(','))
                words.insert(foldedOutcome(each), meaning);
        };
        add({TestOutcome::Passed, true},
            "pass,passed,ok,success,successful,succeeded,bestanden,erfolgreich,réussi,succès,superado,aprobado,"
            "exitoso,aprovado,passou,superato,geslaagd,zaliczony,пройден,пройдено,успешно,geçti,başarılı,合格,成功,"
            "通过,통과,성공,○,◯,〇,✓,✔,✅");
        add({TestOutcome::Failed, true},
            "fail,failed,failure,ng,nok,not ok,ko,broken,errored,timed out,timeout,not runnable,fehlgeschlagen,"
            "nicht bestanden,échoué,échec,fallido,falló,reprovado,falhou,fallito,mislukt,gefaald,niezaliczony,провален,"
            "не пройден,başarısız,不合格,失敗,失败,不通过,실패,×,✗,✘,❌");
        add({TestOutcome::Failed, false}, "error,aborted");
        add({TestOutcome::NotRun, true},
            "untested,not tested,not run,no run,not executed,unexecuted,nicht ausgeführt,nicht getestet,non exécuté,"
            "non testé,no ejecutado,não executado,non eseguito,niet uitgevoerd,niewykonany,не выполнен,çalıştırılmadı,"
            "未実施,未実行,未执行,미실행");
        add({TestOutcome::NotRun, false},
            ",-,skip,skipped,ignored,disabled,suppressed,blocked,retest,pending,to do,in progress,executing,wip,active,"
            "paused,not started,not completed,incomplete,inconclusive,n/a,not applicable,none,unspecified,übersprungen,"
            "blockiert,bloqué,bloqueado,bloccato,geblokkeerd,zablokowany,заблокирован,пропущен,保留,対象外,阻塞");
        return words;
    }();
    return known.value(foldedOutcome(toQString(word.substr(0, 200))));
}

} // namespace

TestOutcome outcomeOfWord(std::string_view word)
{
    return lookUpOutcome(word).outcome;
}

bool isOnlySaidOfTests(std::string_view word)
{
    return lookUpOutcome(word).isOnlySaidOfTests;
}

} // namespace plateau
