-- Edits a file as a user would, and prints what the server answered.
vim.cmd.edit("shop.py")
local function await(condition)
  assert(vim.wait(120000, condition, 20), "The server did not answer.")
end
local function ask(method, line, word)
  vim.api.nvim_win_set_cursor(0, { line, vim.fn.getline(line):find(word, 1, true) - 1 })
  local client = vim.lsp.get_clients({ name = "mroscope" })[1]
  local cursor = vim.lsp.util.make_position_params(0, client.offset_encoding)
  return client:request_sync(method, cursor, 120000).result
end

local seen = {}
vim.api.nvim_buf_set_lines(0, -1, -1, true, { "class 𠀀(Disk, Local): pass" })
await(function() return #vim.diagnostic.get(0) > 0 end)
seen.code = vim.diagnostic.get(0)[1].code
seen.hover = ask("textDocument/hover", 7, "Local").contents.value
seen.targets = vim.tbl_map(function(place) return place.range.start.line + 1 end,
  ask("textDocument/definition", 2, "save()"))

vim.api.nvim_win_set_cursor(0, { 9, 6 })
vim.lsp.buf.code_action({
  apply = true,
  filter = function(action) return action.title:find("(Local, Disk)", 1, true) ~= nil end,
})
await(function() return #vim.diagnostic.get(0) == 0 end)
seen.mended = vim.fn.getline(9)
io.stdout:write(vim.json.encode(seen))
