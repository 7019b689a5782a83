-- Edits the open buffer through the server, and writes what happened as JSON.
-- It keeps to calls that every Neovim from 0.7 on has.
local seen = {}

local function run()
  local start = vim.lsp.start or vim.lsp.start_client
  local id = start({ name = "dotloom", cmd = vim.fn.json_decode(vim.env.SERVER) })
  vim.lsp.buf_attach_client(0, id)

  local function findings(count)
    assert(vim.wait(60000, function() return #vim.diagnostic.get(0) == count end))
    return vim.tbl_map(function(it)
      local line = vim.fn.getline(it.lnum + 1)
      return it.code .. " " .. line:sub(it.col + 1, it.end_col)
    end, vim.diagnostic.get(0))
  end
  -- Asks with the cursor on the first match of a pattern.
  local function ask(method, pattern, more)
    vim.fn.cursor(1, 1)
    assert(vim.fn.search(pattern, "c") > 0, pattern)
    local params = vim.lsp.util.make_position_params(0, "utf-16")
    params.range = { start = params.position, ["end"] = params.position }
    params = vim.tbl_extend("force", params, more or {})
    local answer = vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 60000)[id]
    return assert(answer.result, vim.inspect(answer))
  end
  local function apply(edits)
    vim.lsp.util.apply_text_edits(edits, vim.api.nvim_get_current_buf(), "utf-16")
  end

  seen.opened = findings(2)
  for _, word in ipairs({ "colour", "ordres" }) do
    local fixes = ask("codeAction", word, { context = { diagnostics = {} } })
    vim.lsp.util.apply_workspace_edit(fixes[1].edit, "utf-16")
  end
  findings(0)

  vim.fn.append(3, '  "🙂" -> orders [arrowh')
  seen.typing = findings(1)
  for _, item in ipairs(ask("completion", "arrow\\zsh").items) do
    if item.label == "arrowhead" then apply({ item.textEdit }) end
  end
  vim.fn.setline(4, vim.fn.getline(4) .. "=vee]")
  findings(0)

  seen.hover = ask("hover", "arrowhead").contents.value
  seen.definition = ask("definition", "-> \\zsorders").range.start.line
  seen.references = #ask("references", "orders", { context = { includeDeclaration = true } })
  seen.outline = #ask("documentSymbol", "digraph")[1].children
  seen.folds = #ask("foldingRange", "digraph")
  seen.color = ask("documentColor", "digraph")[1].color
  vim.lsp.util.apply_workspace_edit(ask("rename", "orders", { newName = "注文 📦" }), "utf-16")
  apply(ask("formatting", "digraph", { options = { tabSize = 4, insertSpaces = true } }))
  vim.cmd("write")
end

local ok, problem = xpcall(run, debug.traceback)
if not ok then seen.problem = problem end
vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")
vim.cmd("qall!")
