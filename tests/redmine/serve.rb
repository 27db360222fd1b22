# Fills an empty database, and serves it on a free port of the loopback address. Once it listens, it writes its origin
# and the administrator's key to the file that ARGV names.
#
# Bundler takes WEBrick off the load path, and "rails server" then finds no server.
require "webrick"
paths = $LOAD_PATH.dup
require "./config/environment"
$LOAD_PATH.concat(paths - $LOAD_PATH)
require "rack/handler/webrick"

ActiveRecord::Migration.verbose = false
ActiveRecord::Base.connection.execute("PRAGMA synchronous = OFF")
ActiveRecord::Base.connection.migration_context.migrate
ActiveRecord::Base.descendants.each(&:reset_column_information)
Redmine::DefaultData::Loader.load("en")
Setting.rest_api_enabled = "1"
Setting.notified_events = []
admin = User.find_by(login: "admin")
admin.update_columns(must_change_passwd: false)
User.current = admin
project = Project.create!(name: "Shop", identifier: "shop", is_public: true, trackers: Tracker.all.to_a,
                          enabled_module_names: ["issue_tracking"])
Member.create!(project: project, principal: admin, roles: [Role.givable.first])
version = Version.create!(project: project, name: "2.7", effective_date: Date.new(2026, 9, 1))
severity = IssueCustomField.create!(name: "Severity", field_format: "enumeration", is_for_all: true,
                                    trackers: Tracker.all.to_a)
blocker = severity.enumerations.create!(name: "Blocker")

# One a day, up to today. Of each ten, the 5th and 10th are features, the 7th is rejected, the 1st and 3rd are closed,
# and the 9th was closed and is open again. The 2nd is private, and the 4th is an urgent Blocker that is
# assigned, and planned for 2.7.
statuses = { 1 => "Closed", 3 => "Closed", 7 => "Rejected", 8 => "Resolved", 9 => "Feedback" }
Issue.transaction do
  (1..250).each do |number|
    place = number % 10
    issue = Issue.create!(project: project, author: admin, subject: "Trouble #{number}", is_private: place == 2,
                          tracker: Tracker.find_by(name: number % 5 == 0 ? "Feature" : "Bug"),
                          priority: IssuePriority.find_by(name: place == 4 ? "Urgent" : "Normal"))
    if place == 4
      issue.reload.update!(assigned_to: admin, fixed_version: version, custom_field_values: { severity.id => blocker.id })
    end
    created = (250 - number).days.ago
    issue.update_columns(created_on: created, status_id: IssueStatus.find_by(name: statuses.fetch(place, "New")).id,
                         closed_on: [1, 3, 7, 9].include?(place) ? created + 20.hours : nil)
  end
end

key = admin.api_key
Rack::Handler::WEBrick.run(Rails.application, Host: "127.0.0.1", Port: 0, AccessLog: []) do |server|
  File.write(ARGV.fetch(0), "http://127.0.0.1:#{server.config[:Port]} #{key}\n")
end
