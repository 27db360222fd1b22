#include "app/application.h"

#include "core/io/translation.h"

#include <QCoreApplication>

namespace plateau {

void setUpApplication()
{
    QCoreApplication::setOrganizationName("Plateau");
    QCoreApplication::setApplicationName("Plateau");
    QCoreApplication::setApplicationVersion(PLATEAU_VERSION);
    installTranslations();
}

} // namespace plateau
