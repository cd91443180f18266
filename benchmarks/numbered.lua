-- Makes wrk post a body with a running number in it, and count the answers that are not as expected.
-- Arguments: the body, with up to five %07d for the number; the first number; how many to cycle through; X-Cache.

local template, first, count, cache
local threads = {}
sent, unexpected = 0, 0

function setup(thread)
  table.insert(threads, thread)
end

function init(args)
  template, first, count, cache = args[1], tonumber(args[2]), tonumber(args[3]), args[4]
  wrk.headers["Content-Type"] = "application/json"
end

function request()
  sent = sent + 1
  local n = (first + sent) % count
  return wrk.format("POST", nil, nil, template:format(n, n, n, n, n))
end

function response(status, headers)
  if status ~= 200 or headers["x-cache"] ~= cache then
    unexpected = unexpected + 1
  end
end

function done(summary)
  local errors = summary.errors
  local failed = errors.connect + errors.read + errors.write + errors.timeout
  print(threads[1]:get("sent"), summary.requests, summary.duration, threads[1]:get("unexpected") + failed)
end
