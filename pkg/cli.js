#!/usr/bin/env node
import { closeSync, copyFileSync, cpSync, createReadStream, existsSync, fstatSync, lstatSync, mkdirSync, openSync, readFileSync, readSync, readdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { availableParallelism } from "node:os";
import { basename, dirname, extname, join, parse as parse$1, relative, resolve, sep } from "node:path";
import { isUtf8 } from "node:buffer";
import { readFile, readdir, realpath, rename as rename$1, rm, stat, writeFile } from "node:fs/promises";
import { createHash, randomUUID } from "node:crypto";
import { fileURLToPath, pathToFileURL } from "node:url";

// \0rolldown/runtime.js
var __esmMin = (fn, res, err) => () => {
	if (err) throw err[0];
	try {
		return fn && (res = fn(fn = 0)), res;
	} catch (e) {
		throw err = [e], e;
	}
};

// www/api/errors.ts
function messageOf(cause) {
	return cause instanceof Error ? cause.message : String(cause);
}
var init_errors = __esmMin((() => {}));

// www/node/language.ts
init_errors();
const { LC_ALL, LC_MESSAGES, LANG } = process.env;
const isChinese = /^zh/i.test(LC_ALL || LC_MESSAGES || LANG || Intl.DateTimeFormat().resolvedOptions().locale);
/** The one of the two that suits the locale. */
function localized(english, chinese) {
	return isChinese ? chinese : english;
}
const CHINESE_CAUSES = {
	network: "无法获取文件",
	http: "服务器没有返回文件",
	empty: "文件是空的",
	"not-a-document": "这不是 PDF 或 OFD 文件",
	damaged: "文件已损坏",
	"password-required": "文件已加密",
	"password-wrong": "密码不正确",
	"certificate-required": "文件已用数字证书加密",
	"too-large": "文件超出限制",
	timeout: "处理超时",
	asset: "本软件的文件不完整，请重新安装",
	"unsupported-browser": "当前环境无法运行",
	"invalid-edits": "填写的内容或标记有误",
	"not-permitted": "文件不允许这项修改",
	aborted: "已取消"
};
/** Why something failed. The library's messages are English, and follow the Chinese cause as its detail. */
function explain(error) {
	const { name, code, received, file } = error !== null && error !== void 0 ? error : {};
	if (name !== "ViewerError") return messageOf(error);
	if (code === "password-required") return localized("The file is encrypted. Give its password with --password.", "文件已加密。请用 --password 提供密码。");
	if (received === "zip") return localized("This is a ZIP archive. Unpack it first; only ledger, merge and rename look inside.", "这是 ZIP 压缩包。请先解压；只有 ledger、merge 和 rename 会读取其中的文件。");
	if (file) return localized(messageOf(error), `${file} 无法打印：${CHINESE_CAUSES[code]}。`);
	return localized(messageOf(error), `${CHINESE_CAUSES[code]}（${messageOf(error)}）`);
}
/** A document's warning. */
function warningLine({ code, message }) {
	return localized(`warning: ${message}`, `警告：${code === "truncated" ? "文件不完整" : "部分内容可能缺失"}（${message}）`);
}
/** Characters that steer a terminal, or change the order or the lines of what it shows. */
const CONTROLS = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
/** A name or a message that is safe to print. */
function plainLine(text) {
	return text.replace(CONTROLS, " ");
}
/** A line of JSON, indented for a terminal. `JSON.stringify` escapes only the first 32 control characters. */
function jsonLine(value) {
	const escape = (control) => control === "\n" ? control : `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`;
	return `${JSON.stringify(value, null, process.stdout.isTTY ? 2 : 0).replace(CONTROLS, escape)}\n`;
}

// www/node/command.ts
/** The command line is wrong, and nothing was done. */
var UsageError = class extends Error {};
/** Types the values that `run` gets after the command's own flags. */
function defineCommand(command) {
	return command;
}
const OUTPUT = {
	value: "OUT",
	short: "o",
	help: localized("Where to write", "输出位置")
};
const PASSWORD = {
	value: "TEXT",
	help: localized("For encrypted files", "加密文件的密码")
};
/** The flags of every command that opens files one by one. */
const OPENING = {
	password: PASSWORD,
	jobs: {
		value: "N",
		help: localized("Files at a time; one for each core by default", "同时处理的文件数；默认每个核心一个")
	}
};
function wholeNumber(flag, text, alternative = "") {
	if (/^0*[1-9]\d*$/.test(text)) return Number(text);
	throw new UsageError(localized(`--${flag} takes a whole number from 1${alternative && `, or ${alternative}`}, not "${text}".`, `--${flag} 应为从 1 起的整数${alternative && `或 ${alternative}`}，而不是“${text}”。`));
}
function readOpening({ password, jobs }) {
	return {
		password,
		jobs: jobs === void 0 ? availableParallelism() : wholeNumber("jobs", jobs)
	};
}

// www/node/arguments.ts
init_errors();
const GENERAL = {
	help: {
		short: "h",
		help: localized("Show this text", "显示本说明")
	},
	version: {
		short: "v",
		help: localized("Show the version", "显示版本")
	}
};
function parse(args, flags) {
	const options = Object.fromEntries(Object.entries(flags).map(([name, { value, short, multiple = false }]) => [name, {
		type: value ? "string" : "boolean",
		multiple,
		...short && { short }
	}]));
	try {
		return parseArgs({
			args,
			options,
			allowPositionals: true
		});
	} catch (error) {
		throw new UsageError(localized(messageOf(error), `选项有误（${messageOf(error)}）`));
	}
}
function readArguments(args, commands) {
	const { values, positionals } = parse(args, Object.assign({}, GENERAL, ...commands.map(({ flags }) => flags)));
	const [name, ...paths] = positionals;
	if (values.help || name === "help") return "help";
	if (values.version) return "version";
	const command = commands.find((known) => known.name === name);
	if (!command) {
		const mistake = name ? localized(`"${name}" is not a command. `, `“${name}”不是命令。`) : "";
		const names = commands.map((known) => known.name).join(", ");
		throw new UsageError(mistake + localized(`Choose one of: ${names}.`, `请选择其中之一：${names}。`));
	}
	const stray = Object.keys(values).find((flag) => !(flag in command.flags));
	if (stray) throw new UsageError(localized(`${name} does not take --${stray}.`, `${name} 不接受 --${stray}。`));
	if (paths.length === 0 && command.operands.startsWith("FILE")) throw new UsageError(localized(`${name} takes at least one file.`, `${name} 至少需要一个文件。`));
	return () => command.run(paths, values);
}
function describeFlags(flags) {
	return Object.entries(flags).map(([name, { value, short, help }]) => {
		return `    ${`${short ? `-${short}, ` : "    "}--${name} ${value !== null && value !== void 0 ? value : ""}`.padEnd(28)} ${help}`;
	});
}
function helpText(commands) {
	return [
		`${localized("Usage: ", "用法：")}fapiao-viewer COMMAND`,
		...describeFlags(GENERAL),
		...commands.flatMap(({ name, operands, help, flags }) => [
			"",
			`${name} ${operands}`,
			`  ${help}`,
			...describeFlags(flags)
		]),
		"",
		localized("FILE is a file, a folder, a pattern such as *.pdf, or - for standard input.", "FILE 可以是文件、文件夹、*.pdf 这样的通配符，或表示标准输入的 -。"),
		localized("Exit status: 0 if all went well, 1 if any file failed, 2 if the command is wrong, 3 if verify could not tell.", "退出码：全部成功为 0，有文件失败为 1，命令有误为 2，verify 无法判断为 3。")
	].join("\n");
}

// www/batch/limits.ts
/** Of all files in a batch together. */
const MAX_BATCH_BYTES = 2 ** 30;

// www/document/endings.ts
const PICTURE_ENDING = /\.(jpe?g|png|webp|tiff?|bmp|gif|hei[cf]|avif)$/i;
const PAGED_ENDING = /\.(pdf|ofd|xml)$/i;
/** Whether a file of this name has pages of its own. */
const hasPagesByName = (name) => PAGED_ENDING.test(name) || PICTURE_ENDING.test(name);

// www/document/junk.ts
/** What macOS, Windows, Office and an interrupted command of ours leave in folders and archives. */
const JUNK = /^(\._|~\$|\.fapiao-viewer-.*\.tmp$|(\.DS_Store|__MACOSX|Thumbs\.db|desktop\.ini)$)/i;
/** Whether a file, or a folder on its path, is such a leftover. The path has forward slashes. */
const isJunk = (path) => path.split("/").some((name) => JUNK.test(name));

// www/assets/environment/module.ts
var _process$versions;
const isNode = typeof process === "object" && Boolean((_process$versions = process.versions) === null || _process$versions === void 0 ? void 0 : _process$versions.node) && typeof Worker === "undefined";

// www/document/body.ts
const MAX_FILE_BYTES = 268435456;

// www/node/inputs.ts
const STANDARD_INPUT = "-";
/** Folders of version control, deleted files and indexes. */
const SYSTEM_FOLDER = /^(\.(git|svn|hg|Trash(es|-\d+)?|Spotlight-V100|fseventsd|thumbnails)|\$RECYCLE\.BIN)$/i;
const WILDCARD = /[*?]/;
function isFolder(path) {
	try {
		return statSync(path).isDirectory();
	} catch {
		return false;
	}
}
/** The same for every path that leads to one file, and undefined if there is none. */
function identityOf(path) {
	try {
		const { dev, ino } = statSync(path, { bigint: true });
		return `${dev}:${ino}`;
	} catch {
		return;
	}
}
/** A ZIP made on Chinese Windows leaves GBK names when it is unpacked on Linux. */
function decodeName(name) {
	return isUtf8(name) ? name.toString() : new TextDecoder("gb18030").decode(name);
}
/** Sorted by name, or undefined if the folder cannot be listed. Such a folder stays an input, and fails when it is read. */
function entriesOf(folder) {
	try {
		return readdirSync(folder.path, "buffer").map((entry) => ({
			name: join(folder.name, decodeName(entry)),
			path: Buffer.concat([
				Buffer.from(folder.path),
				Buffer.from(sep),
				entry
			])
		})).filter(({ name }) => !isJunk(basename(name))).sort((one, other) => one.name < other.name ? -1 : 1);
	} catch {
		return;
	}
}
/** What a path with * or ? stands for. Windows' shells leave that to the program, and are blind to case. */
function expand(path) {
	if (existsSync(path)) return [{
		name: path,
		path
	}];
	if (!WILDCARD.test(path)) return [];
	const source = basename(path).replace(/[.+^${}()|[\]\\]/g, "\\$&");
	const pattern = new RegExp(`^${source.replace(/\*+/g, ".*").replace(/\?/g, ".")}$`, "isu");
	return expand(dirname(path)).filter((parent) => isFolder(parent.path)).flatMap((folder) => {
		var _entriesOf$filter, _entriesOf;
		return (_entriesOf$filter = (_entriesOf = entriesOf(folder)) === null || _entriesOf === void 0 ? void 0 : _entriesOf.filter(({ name }) => pattern.test(basename(name)))) !== null && _entriesOf$filter !== void 0 ? _entriesOf$filter : [folder];
	});
}
/** The PDFs and OFDs directly in a folder. Standard error is told of the rest. */
function documentsIn(folder) {
	var _entriesOf2;
	const entries = (_entriesOf2 = entriesOf(folder)) !== null && _entriesOf2 !== void 0 ? _entriesOf2 : [];
	const files = entries.filter(({ path }) => !isFolder(path));
	const documents = files.filter(({ name }) => /\.(pdf|ofd)$/i.test(name));
	const whenNamed = files.filter(({ name }) => hasPagesByName(name)).length - documents.length;
	const reasons = [
		[whenNamed, localized("XML or picture, read only when named", "个 XML 或图片，须指明文件名才会读取")],
		[files.length - documents.length - whenNamed, localized("not PDF or OFD", "个不是 PDF 或 OFD")],
		[entries.length - files.length, localized("subfolder, not entered", "个子文件夹，不会进入")]
	].filter(([count]) => count);
	if (reasons.length > 0) {
		const [count, why] = [entries.length - documents.length, reasons.map((reason) => reason.join(" ")).join("; ")];
		const notice = localized(`passed over ${count} of ${entries.length}: ${why}.`, `共 ${entries.length} 项，跳过 ${count} 项：${why}。`);
		console.error(plainLine(`${folder.name}: ${notice}`));
	}
	return documents;
}
/** Every file below a folder, through links too. `entered` holds the folders that have been listed, since links may loop. */
function filesBelow(folder, entered = /* @__PURE__ */ new Set()) {
	var _entriesOf$flatMap, _entriesOf3;
	if (entered.size === entered.add(identityOf(folder.path)).size) return [];
	const below = (entry) => {
		if (!isFolder(entry.path)) return [entry];
		if (!SYSTEM_FOLDER.test(basename(entry.name))) return filesBelow(entry, entered);
		const notice = localized("a system folder, read only when named.", "系统文件夹，须指明才会读取。");
		console.error(plainLine(`${entry.name}: ${notice}`));
		return [];
	};
	return (_entriesOf$flatMap = (_entriesOf3 = entriesOf(folder)) === null || _entriesOf3 === void 0 ? void 0 : _entriesOf3.flatMap(below)) !== null && _entriesOf$flatMap !== void 0 ? _entriesOf$flatMap : [folder];
}
/** The files that the paths stand for. A path that gives nothing stays, to be reported when it is read. */
function list(paths, inside) {
	if (paths.filter((path) => path === "-").length > 1) throw new UsageError(localized("Standard input can be read only once.", "标准输入只能读取一次。"));
	const orItself = (found, itself) => found.length > 0 ? found : [itself];
	return paths.flatMap((path) => {
		const named = {
			name: path,
			path
		};
		if (path === "-") return [named];
		return orItself(expand(path), named).flatMap((input) => orItself(isFolder(input.path) ? inside(input) : [], input));
	});
}
/** For the commands that take one file at a time. A folder gives the PDFs and OFDs directly in it. */
const listInputs = (paths) => list(paths, documentsIn);
/** For the commands that take all files together. A folder gives everything below it, but for what `isOutput` names. */
function listBatch(paths, isOutput = () => false) {
	const files = list(paths, filesBelow).filter(({ name }) => !isOutput(name));
	const bytes = files.map(({ path }) => identityOf(path) ? statSync(path).size : 0).filter((size) => size <= MAX_FILE_BYTES).reduce((sum, size) => sum + size, 0);
	if (bytes <= MAX_BATCH_BYTES) return files;
	const [size, limit] = [(bytes / 2 ** 30).toFixed(2), MAX_BATCH_BYTES / 2 ** 30];
	throw new Error(localized(`The files are ${size} GB together, over the limit of ${limit} GB. Read them in several batches.`, `文件合计 ${size} GB，超过 ${limit} GB 的上限。请分批处理。`));
}
function whyAbsent(name) {
	if (WILDCARD.test(name)) return localized("No file matches this pattern.", "没有与此匹配的文件。");
	if (name.includes("�")) return localized("The name is not UTF-8. Give its folder instead.", "文件名不是 UTF-8。请改为指定它所在的文件夹。");
	return localized("There is no such file.", "文件不存在。");
}
function checkSize(bytes) {
	const limit = `${MAX_FILE_BYTES / 2 ** 20} MB`;
	if (bytes > 268435456) throw new Error(localized(`The file is over the limit of ${limit}.`, `文件超过 ${limit} 的上限。`));
}
async function readStream(stream) {
	const chunks = [];
	let bytes = 0;
	for await (const chunk of stream) {
		checkSize(bytes += chunk.length);
		chunks.push(chunk);
	}
	return Buffer.concat(chunks);
}
async function readInput({ name, path }) {
	if (path === "-") return readStream(process.stdin);
	const stats = await stat(path).catch((error) => {
		throw error.code === "ENOENT" ? new Error(whyAbsent(name)) : error;
	});
	if (stats.isDirectory()) {
		await readdir(path);
		throw new Error(localized("This folder holds no PDF or OFD file.", "这个文件夹里没有 PDF 或 OFD 文件。"));
	}
	checkSize(stats.size);
	return stats.isFile() ? readFile(path) : readStream(createReadStream(path));
}

// www/node/progress.ts
const BAR_CELLS = 24;
const REDRAW_MS = 80;
const CLEAR_LINE = "\r\x1B[K";
/** A bar on standard error, if that is a terminal. Everything else is written through it, so that the two never mix. */
var ProgressBar = class {
	constructor(total) {
		this.total = total;
		this.started = Date.now();
		this.done = 0;
		this.drawnAt = 0;
	}
	/** `files` may be a fraction, for a page of a file. */
	advance(files) {
		this.done += files;
		if (Date.now() - this.drawnAt >= REDRAW_MS) this.draw();
	}
	write(stream, text) {
		if (stream.isTTY) this.clear();
		stream.write(text);
	}
	clear() {
		if (this.drawnAt) process.stderr.write(CLEAR_LINE);
		this.drawnAt = 0;
	}
	draw() {
		const { isTTY, columns } = process.stderr;
		if (!isTTY || process.env.TERM === "dumb") return;
		this.drawnAt = Date.now();
		const share = Math.min(1, this.done / this.total);
		const bar = "#".repeat(Math.round(share * BAR_CELLS)).padEnd(BAR_CELLS, "-");
		const seconds = Math.ceil((this.drawnAt - this.started) * (1 - share) / share / 1e3);
		const files = this.total > 1 ? `  ${Math.floor(this.done + 1e-6)}/${this.total} ${localized("files", "个文件")}` : "";
		const line = `[${bar}] ${Math.round(share * 100)}%${files}${share > 0 ? localized(`  ${seconds} s left`, `  还需 ${seconds} 秒`) : ""}`;
		process.stderr.write(CLEAR_LINE + line.slice(0, (columns || 80) - 1));
	}
};

// www/node/engines.ts
/** Fewer pages than this are done sooner than another engine could start and open the file. */
const PAGES_WORTH_SHARING = 4;
const MAX_JOBS = 256;
/** Each instance of the module has an engine of its own, in a thread of its own. */
const loadLibrary = (instance) => import(`${new URL("index.js", import.meta.url)}${instance === void 0 ? "" : `?${instance}`}`);
async function signatureNotes(doc) {
	const altered = (why) => localized(`warning: changed since it was signed. ${why}`, `警告：文件与签名时不一致（${why}）`);
	const unchecked = (why) => localized(`warning: its signature could not be checked. ${why}`, `警告：未能核对数字签名（${why}）`);
	return doc.signatures().then((signatures) => signatures.flatMap(({ status, cause, reason }) => status === "altered" ? altered(reason) : status === "unchecked" || cause === "unsupported" ? unchecked(reason) : []), (error) => [unchecked(explain(error))]);
}
/** Failures and warnings go to standard error, and the rest goes on. @returns whether every file succeeded */
async function runOnFiles(files, { jobs, password, settings = {} }, task) {
	const progress = new ProgressBar(files.length);
	const failed = /* @__PURE__ */ new Set();
	const active = /* @__PURE__ */ new Map();
	const outputs = /* @__PURE__ */ new Map();
	const said = /* @__PURE__ */ new Set();
	let [nextFile, nextOutput] = [0, 0];
	function say(file, message, page) {
		const line = plainLine(`${files[file].name}: ${page ? localized(`page ${page}: `, `第 ${page} 页：`) : ""}${message}`);
		if (!said.has(line)) progress.write(process.stderr, `${line}\n`);
		said.add(line);
	}
	function fail(file, error, page) {
		failed.add(file);
		say(file, explain(error), page);
		return [];
	}
	/** Prints in the order of the list, whichever file finishes first. */
	function print(file, output) {
		outputs.set(file, output);
		for (; outputs.has(nextOutput); outputs.delete(nextOutput++)) progress.write(process.stdout, outputs.get(nextOutput));
	}
	async function open(engine, file, bytes) {
		const { openDocument, configure } = await loadLibrary(engine);
		configure(settings);
		return openDocument(bytes, {
			password,
			accept: ["xml", "image"],
			onWarning: (warning) => say(file, warningLine(warning), warning.page)
		});
	}
	async function takePages(doc, { file, pages, results }) {
		while (results.length < pages.length) {
			const page = pages[results.length];
			let done = 0;
			const advance = (share) => {
				progress.advance((share - done) / pages.length);
				done = share;
			};
			const visit = task.visit(doc, page, file, advance).then((result) => [result], (error) => fail(file, error, page));
			results.push(visit);
			await visit;
			advance(1);
		}
	}
	async function lead(engine, file) {
		let doc;
		let output = "";
		const opening = readInput(files[file]).then(async (bytes) => {
			doc = await open(engine, file, bytes);
			return {
				file,
				bytes,
				pages: task.pages(doc),
				results: []
			};
		});
		active.set(file, opening.catch(() => void progress.advance(1)));
		try {
			var _await$task$summarize, _task$summarize;
			const work = await opening;
			await takePages(doc, work);
			if (task.dropsSignature) for (const note of await signatureNotes(doc)) say(file, note);
			output = (_await$task$summarize = await ((_task$summarize = task.summarize) === null || _task$summarize === void 0 ? void 0 : _task$summarize.call(task, doc, (await Promise.all(work.results)).flat(), file))) !== null && _await$task$summarize !== void 0 ? _await$task$summarize : "";
		} catch (error) {
			fail(file, error);
		}
		active.delete(file);
		print(file, output);
		await (doc === null || doc === void 0 ? void 0 : doc.close());
	}
	async function help(engine, work) {
		if (!work || work.pages.length - work.results.length < PAGES_WORTH_SHARING) return;
		const doc = await open(engine, work.file, work.bytes).catch(() => void 0);
		if (doc) await takePages(doc, work).then(doc.close);
	}
	async function run(engine) {
		while (nextFile < files.length) await lead(engine, nextFile++);
		if (task.sharesPages) for (const work of [...active.values()]) await help(engine, await work);
	}
	await Promise.all(Array.from({ length: Math.min(jobs, MAX_JOBS) }, (_, engine) => run(engine)));
	progress.clear();
	if (failed.size > 0 && files.length > 1) console.error(localized(`${failed.size} of ${files.length} files failed.`, `${files.length} 个文件中有 ${failed.size} 个失败。`));
	return failed.size === 0;
}

// www/node/outputs.ts
/** The value of -o. `what` says what it may be, in the locale's language. */
function requireOutput(command, output, what) {
	if (!output) throw new UsageError(localized(`${command} needs -o, with ${what}.`, `${command} 需要 -o，指定${what}。`));
	if (output !== "-") return output;
	throw new UsageError(localized(`${command} cannot write to standard output. Give -o ${what}.`, `${command} 不能写到标准输出。请用 -o 指定${what}。`));
}
/** Whether -o may mean a file: it is no folder, and is not written as one. */
function mayBeFile(output) {
	return !isFolder(output) && !/[\\/]$/.test(output);
}
function makeFolder(folder) {
	try {
		mkdirSync(folder, { recursive: true });
	} catch (error) {
		const { code } = error;
		if (code !== "EEXIST" && code !== "ENOTDIR") throw error;
		throw new UsageError(localized(`${folder} is not a folder. Give -o another place.`, `${folder} 不是文件夹。请用 -o 指定其他位置。`));
	}
}
/** A name for what each file gives, distinct even on a disk that is blind to case. */
function distinctNames(files) {
	const taken = /* @__PURE__ */ new Map();
	const tries = /* @__PURE__ */ new Map();
	return files.map(({ name: file }) => {
		const wanted = file === "-" ? "stdin" : basename(file).replace(/(?!^)\.[a-z]\w*$/i, "");
		const name = {
			stem: wanted,
			clashed: false
		};
		for (let other; other = taken.get(name.stem.toLowerCase());) {
			var _tries$get;
			tries.set(wanted, ((_tries$get = tries.get(wanted)) !== null && _tries$get !== void 0 ? _tries$get : 1) + 1);
			name.stem = `${wanted}_${tries.get(wanted)}`;
			name.clashed = other.clashed = true;
		}
		taken.set(name.stem.toLowerCase(), name);
		return name;
	});
}

// www/node/marks.ts
const NAME = "fapiao-viewer";
const END_BYTES = 1024;
function inserted(bytes, at, text) {
	return Buffer.concat([
		bytes.subarray(0, at),
		Buffer.from(text, "latin1"),
		bytes.subarray(at)
	]);
}
/** A comment at a fixed offset. */
const atOffset = (offset, comment) => ({
	add: (bytes) => inserted(bytes, offset, comment),
	isIn: (head) => head.startsWith(comment, offset)
});
/** A comment before the last `startxref`, where it moves no object. */
const inPdf = (command) => ({
	add: (bytes) => inserted(bytes, bytes.lastIndexOf("startxref"), `%${NAME} ${command}\n`),
	isIn: (_, tail) => new RegExp(`%${NAME} ${command}\\nstartxref\\s+\\d+\\s+%%EOF\\s*$`).test(tail)
});
const ZIP_COMMENT = `${String.fromCharCode(13)}\0${NAME}`;
const MARKS = {
	png: atOffset(33, `\0\0\0\x16tEXtSoftware\0${NAME}\x26\x95\xc9\x12`),
	jpeg: atOffset(20, `\xff\xfe\0\x0f${NAME}`),
	copy: inPdf("convert"),
	sheets: inPdf("merge"),
	xlsx: {
		add: (bytes) => Buffer.concat([bytes.subarray(0, -2), Buffer.from(ZIP_COMMENT, "latin1")]),
		isIn: (_, tail) => tail.endsWith(ZIP_COMMENT)
	},
	csv: {
		add: (bytes) => bytes,
		isIn: (head) => /^\ufeff(文件,.*,数字签名|File,.*,Signature)[,\r\n]/.test(Buffer.from(head, "latin1").toString())
	}
};
const withMark = (bytes, kind) => MARKS[kind].add(bytes);
/** Whether a regular file has the mark of this kind. Throws if it cannot be read. */
function hasMark(path, kind) {
	const file = openSync(path, "r");
	try {
		const buffer = Buffer.alloc(END_BYTES);
		const readAt = (at) => buffer.toString("latin1", 0, readSync(file, buffer, 0, END_BYTES, at));
		return MARKS[kind].isIn(readAt(0), readAt(Math.max(0, fstatSync(file).size - END_BYTES)));
	} finally {
		closeSync(file);
	}
}

// www/node/saving.ts
const FORCE = { help: localized("Replace files that this command did not write", "覆盖并非由本命令生成的文件") };
/** Writes beside `path` and then moves, so that a failure leaves what was there. */
async function writeWhole(path, bytes) {
	const earlier = await stat(path).catch(() => void 0);
	const target = earlier ? await realpath(path) : path;
	const temporary = join(dirname(target), `.fapiao-viewer-${randomUUID()}.tmp`);
	try {
		await writeFile(temporary, bytes, {
			flag: "wx",
			flush: true,
			mode: earlier === null || earlier === void 0 ? void 0 : earlier.mode
		});
		await rename$1(temporary, target);
	} catch (cause) {
		await rm(temporary, { force: true });
		const detail = cause.message.replace(/, \w+( '.*)?$/s, "");
		const message = localized(`${path} could not be written (${detail}).`, `无法写入 ${path}（${detail}）。`);
		throw Object.assign(new Error(message), { cause });
	}
}
async function hasBytes(path, bytes) {
	const stats = await stat(path).catch(() => void 0);
	if (!(stats === null || stats === void 0 ? void 0 : stats.isFile()) || stats.size !== bytes.length) return false;
	return readFile(path).then((found) => found.equals(bytes), () => false);
}
/** Where one run writes files of one kind. It never replaces an input, and without `force` only its own output. */
var Outputs = class {
	constructor(inputs, kind, force = false) {
		this.kind = kind;
		this.force = force;
		this.inputs = new Set(inputs.map(({ path }) => identityOf(path)).filter(Boolean));
	}
	/** Throws if `path` may not be written. */
	check(path) {
		this.checkIsNoInput(path);
		const stats = statSync(path, { throwIfNoEntry: false });
		if (!stats || stats.isFile() && (this.force || stats.size === 0 || hasMark(path, this.kind))) return;
		throw new UsageError(localized(`${path} exists, and was not written by this command. Give -o another place, or --force to replace it.`, `${path} 已存在，且不是本命令生成的。请用 -o 指定其他位置，或加 --force 覆盖。`));
	}
	/** `isOriginal` is for a file that is passed through, whose bytes must stay as they are. */
	async save(path, content, isOriginal = false) {
		const given = Buffer.from(await content.arrayBuffer());
		const bytes = isOriginal ? given : withMark(given, this.kind);
		this.checkIsNoInput(path);
		if (isOriginal && await hasBytes(path, bytes)) return;
		this.check(path);
		await writeWhole(path, bytes);
	}
	checkIsNoInput(path) {
		if (!this.inputs.has(identityOf(path))) return;
		throw new UsageError(localized(`${path} is one of the inputs, and is not overwritten. Give -o another place.`, `${path} 是输入文件，不会被覆盖。请用 -o 指定其他位置。`));
	}
};

// www/node/recognition.ts
const OCR = {
	value: "FOLDER",
	help: localized("Read photos and scans with these models", "用此文件夹中的模型识别照片和扫描件")
};
function recognitionIn(folder) {
	if (folder === void 0) return {};
	const missing = ["det", "rec"].map((model) => join(folder, model, "inference.onnx")).find((it) => !existsSync(it));
	if (!missing) return { ocr: { models: pathToFileURL(folder).href } };
	throw new UsageError(localized(`--ocr: ${missing} is missing. Run fapiao-viewer fetch-models ${folder}`, `--ocr：缺少 ${missing}。请先运行 fapiao-viewer fetch-models ${folder}`));
}

// www/node/commands/convert.ts
const convert = defineCommand({
	name: "convert",
	operands: "FILE... -o OUT",
	help: localized("Write a PDF of each file. OUT is a .pdf file, or a folder", "把每个文件转为 PDF。OUT 是 .pdf 文件或文件夹"),
	flags: {
		output: OUTPUT,
		force: FORCE,
		watermark: {
			value: "TEXT",
			help: localized("Repeat this across each page", "在每一页上铺满这段文字")
		},
		ocr: OCR,
		...OPENING
	},
	run(paths, { watermark, ...values }) {
		const opening = {
			...readOpening(values),
			settings: recognitionIn(values.ocr)
		};
		const output = requireOutput("convert", values.output, localized("a .pdf file or a folder", ".pdf 文件或文件夹"));
		const files = listInputs(paths);
		const isFile = namesFile(output, files.length);
		const names = distinctNames(files);
		const outputs = new Outputs(files, "copy", values.force);
		makeFolder(isFile ? dirname(output) : output);
		return runOnFiles(files, opening, {
			sharesPages: false,
			dropsSignature: true,
			pages: () => [0],
			async visit(doc, _, file, advance) {
				const path = isFile ? output : join(output, `${names[file].stem}.pdf`);
				const pdf = await doc.toPdf({
					watermark,
					onProgress: ({ loaded, total }) => advance(loaded / total)
				});
				await outputs.save(path, pdf, doc.format === "pdf" && !(watermark === null || watermark === void 0 ? void 0 : watermark.trim()));
				return path;
			},
			summarize: async (_, [path], file) => path && names[file].clashed ? `${plainLine(`${files[file].name} -> ${path}`)}\n` : ""
		});
	}
});
/** Whether -o names the PDF itself. */
function namesFile(output, inputs) {
	if (!mayBeFile(output)) return false;
	if (/\.(ofd|png|jpe?g|xml|zip|docx?|xlsx?)$/i.test(output)) throw new UsageError(localized(`${output} cannot be written. convert writes .pdf.`, `无法写入 ${output}。convert 只能写出 .pdf。`));
	const isFile = /\.pdf$/i.test(output);
	if (!isFile || inputs === 1) return isFile;
	throw new UsageError(localized(`${inputs} files need a folder for -o, not ${output}. To print them together, use merge.`, `有 ${inputs} 个文件，-o 应为文件夹，而不是 ${output}。要合并打印，请用 merge。`));
}

// www/node/commands/copy-assets.ts
/** The scripts that say which edition they are. */
const ENTRIES = ["pkg/index.js", "pkg/fapiao-viewer.js"];
const COPIED = [
	...ENTRIES,
	...[
		"batch.js",
		"download.js",
		"fallback.js",
		"worker.js",
		"ocr-worker.js",
		"scripts"
	].map((name) => `pkg/${name}`),
	...[
		"engine",
		"download.wasm",
		"blank.css",
		"range.bin",
		"licences.txt"
	].map((name) => `pkg/${name}`),
	...[
		"fonts",
		"cmaps",
		"LICENSE-MIT",
		"LICENSE-APACHE"
	]
];
/** Copies all that a browser may ask for. It removes nothing: pages that are open may still want an older engine. */
function copyAssets(packageRoot, folder, isSlim) {
	const root = fileURLToPath(packageRoot);
	const filter = (source) => {
		const path = relative(root, source).replace(/\\/g, "/");
		return !isSlim || path !== "pkg/engine/simd-0635a32b" && !(/* @__PURE__ */ new RegExp("^fonts/.*(fangsong|Fandol|regional|-tc-|-jp-|-kr-|italic|-bold-rest)|^fonts/.*((kai|hei)-(extension|gbk|supplementary)|hei-rare)|^cmaps/.*(CNS|JIS|Japan|KS|Korea)")).test(path);
	};
	for (const name of COPIED) cpSync(join(root, name), join(folder, name), {
		recursive: true,
		dereference: true,
		filter
	});
	for (const script of isSlim ? ENTRIES.map((entry) => join(folder, entry)) : []) writeFileSync(script, readFileSync(script, "utf8").replace("EDITION=\"full\"", "EDITION=\"slim\""));
}
const copyAssetsCommand = defineCommand({
	name: "copy-assets",
	operands: "DIR",
	help: localized("Copy the viewer's files, for use with assets-base", "复制查看器的文件，供 assets-base 使用"),
	flags: { slim: { help: localized("Only what mainland invoices need, and no GPL font", "只复制大陆发票所需的文件，不含 GPL 字体") } },
	async run([folder, ...others], { slim = false }) {
		if (!folder || others.length > 0) throw new UsageError(localized("copy-assets takes one folder.", "copy-assets 需要且只需要一个文件夹。"));
		copyAssets(new URL("..", import.meta.url), folder, slim);
		console.log(localized(`Copied the viewer's files to ${folder}. Point assets-base at the address of that folder.`, `已把查看器的文件复制到 ${folder}。请把 assets-base 指向该文件夹的网址。`));
		return true;
	}
});

// www/node/models.ts
const HUB = "https://huggingface.co";
function filesOf(size, commits, digests) {
	return Object.entries(digests).map(([name, sha256]) => {
		const [part, file] = name.split("/");
		return {
			name,
			source: `PaddlePaddle/PP-OCRv6_${size}_${part}_onnx/resolve/${commits[part]}/${file}`,
			sha256
		};
	});
}
const MODELS = /* @__PURE__ */ new Map([["tiny", filesOf("tiny", {
	det: "2ba1506c0380b8f0b03dd142459aac66d4421f6c",
	rec: "2612ab37152ae0a677521bae4e1e3d4fb4cf7c30"
}, {
	"det/inference.onnx": "193bab7a04fca699a6c82e6abb5b81bdb28177f0abd4062552b04908dafb19f8",
	"rec/inference.onnx": "9ef676d6ed3c88256a2d92c640c44f25b0c40947e111b14b8be8f594091563e6",
	"rec/inference.yml": "66170210bad538e83fff3c4a3867e547d6bf20b50d64b20347c4b913f3034ea1"
})], ["small", filesOf("small", {
	det: "28fe5895c24fd108c19eb3e8479f4ab385fbfc62",
	rec: "b8f84f0b80c529de40b4fbb3544b84fa7233a513"
}, {
	"det/inference.onnx": "d73e0058b7a8086bbd57f3d10b8bcd4ff95363f67e06e2762b5e814fe9c9410e",
	"rec/inference.onnx": "5435fd747c9e0efe15a96d0b378d5bd157e9492ed8fd80edf08f30d02fa24634",
	"rec/inference.yml": "ab078671bb49f06228eadccd34f1bb501e157f7a047095ffb943ba81512c77d1"
})]]);

// www/node/commands/fetch-models.ts
init_errors();
const digestOf = (bytes) => createHash("sha256").update(bytes).digest("hex");
async function bytesAt(url) {
	const response = await fetch(url);
	if (!response.ok) throw new Error(`HTTP ${response.status}`);
	return new Uint8Array(await response.arrayBuffer());
}
async function download({ source, sha256 }, hub) {
	const url = `${hub.replace(/\/$/, "")}/${source}`;
	const bytes = await bytesAt(url).catch((cause) => {
		var _cause$cause;
		const advice = localized("Name a mirror with --mirror.", "可用 --mirror 指定镜像站。");
		throw new Error(`${url}: ${messageOf((_cause$cause = cause.cause) !== null && _cause$cause !== void 0 ? _cause$cause : cause)}. ${advice}`);
	});
	if (digestOf(bytes) === sha256) return bytes;
	throw new Error(localized(`${url} is not the file that was expected: its SHA-256 digest differs. Nothing was saved.`, `${url} 的 SHA-256 摘要与预期不符，未保存任何文件。`));
}
/** All are checked before any is written, so that the folder never holds half of one pair and half of another. */
async function fetchModels(files, folder, hub) {
	const isThere = ({ name, sha256 }) => existsSync(join(folder, name)) && digestOf(readFileSync(join(folder, name))) === sha256;
	const missing = files.filter((file) => !isThere(file));
	const contents = await Promise.all(missing.map((file) => download(file, hub)));
	missing.forEach(({ name }, index) => {
		const path = join(folder, name);
		mkdirSync(dirname(path), { recursive: true });
		writeFileSync(`${path}.part`, contents[index]);
		renameSync(`${path}.part`, path);
	});
}
const fetchModelsCommand = defineCommand({
	name: "fetch-models",
	operands: "FOLDER",
	help: localized("Fetch the models and the runtime for reading photos", "下载识别照片所需的模型和运行库"),
	flags: {
		size: {
			value: "tiny|small",
			help: localized("tiny (6 MB) by default", "默认为 tiny（6 MB）")
		},
		mirror: {
			value: "URL",
			help: localized(`In place of ${HUB}`, `代替 ${HUB}`)
		},
		force: { help: localized("Replace the models that are there", "替换文件夹中已有的模型") }
	},
	async run([folder, ...others], { size, mirror = HUB, force }) {
		if (!folder || others.length > 0) throw new UsageError(localized("fetch-models takes one folder.", "fetch-models 需要且只需要一个文件夹。"));
		const files = MODELS.get(size !== null && size !== void 0 ? size : "tiny");
		if (!files) throw new UsageError(localized("--size takes tiny or small.", "--size 应为 tiny 或 small。"));
		const present = files.filter(({ name }) => name.endsWith(".onnx") && existsSync(join(folder, name)));
		if (!present.some(({ name, sha256 }) => digestOf(readFileSync(join(folder, name))) !== sha256) || force) await fetchModels(files, folder, mirror);
		else if (size || present.length < 2) throw new Error(localized(`${folder} holds other models. Add --force to replace them.`, `${folder} 中已有其他模型。如需替换请加 --force。`));
		else console.log(localized("Kept the models that are there.", "已保留文件夹中原有的模型。"));
		copyFileSync(new URL(`ocr/runtime-d21b4ac8.wasm`, import.meta.url), join(folder, "runtime-d21b4ac8.wasm"));
		console.log(localized(`${folder} is ready. Give it to --ocr, or serve it and name it in configure({ ocr: { models } }).`, `${folder} 已就绪。可传给 --ocr，或发布该文件夹并在 configure({ ocr: { models } }) 中指定。`));
		return true;
	}
});

// www/node/pages.ts
/** Reads the flag, and gives the function that lists those pages of a document. */
function choosePages(flag) {
	if (flag === "all") return ({ numPages }) => Array.from({ length: numPages }, (_, index) => index + 1);
	const page = wholeNumber("page", flag, "all");
	return ({ numPages }) => {
		if (page <= numPages) return [page];
		throw new Error(localized(`There is no page ${page}: the file has ${numPages}.`, `没有第 ${page} 页：文件共 ${numPages} 页。`));
	};
}

// www/node/commands/info.ts
const info = defineCommand({
	name: "info",
	operands: "FILE...",
	help: localized("Print pages, fonts and invoice facts, a line of JSON for each file", "输出页面、字体和发票信息，每个文件一行 JSON"),
	flags: {
		ocr: OCR,
		...OPENING
	},
	run(paths, values) {
		const files = listInputs(paths);
		return runOnFiles(files, {
			...readOpening(values),
			settings: recognitionIn(values.ocr)
		}, {
			sharesPages: false,
			pages: choosePages("all"),
			visit: (doc, page) => doc.fonts(page),
			async summarize(doc, fonts, file) {
				var _invoices$;
				const invoices = await doc.invoices();
				const facts = {
					file: files[file].name,
					format: doc.format,
					numPages: doc.numPages,
					pageSizes: await doc.pageSizes(),
					fonts: [...new Map(fonts.flat().map((font) => [JSON.stringify(font), font])).values()],
					attachments: (await doc.attachments()).map(({ name, size }) => ({
						name,
						size
					})),
					invoice: (_invoices$ = invoices[0]) !== null && _invoices$ !== void 0 ? _invoices$ : null,
					invoices,
					warnings: doc.warnings
				};
				return jsonLine(facts);
			}
		});
	}
});

// www/node/pile.ts
const loadBatchLibrary = () => import(`${new URL("batch.js", import.meta.url)}`);
/** The flags of every command that reads a batch. */
const BATCH_FLAGS = {
	password: PASSWORD,
	ocr: OCR,
	buyer: {
		value: "NAME",
		help: localized("Mark invoices made out to anyone else", "标出抬头不是此名称的发票")
	},
	"buyer-id": {
		value: "ID",
		help: localized("The same by tax id, which decides", "按税号核对抬头；以税号为准")
	},
	claimed: {
		value: "FILE",
		help: localized("Mark the invoices whose keys it lists, one to a line", "标出已报销的发票；文件中每行一个 key")
	},
	from: {
		value: "DATE",
		help: localized("Mark invoices before this YYYY-MM-DD", "标出早于此日期的发票（YYYY-MM-DD）")
	},
	to: {
		value: "DATE",
		help: localized("Mark invoices after this YYYY-MM-DD", "标出晚于此日期的发票（YYYY-MM-DD）")
	}
};
async function rulesOf({ buyer, "buyer-id": id, claimed, from, to }) {
	const { checkInvoice } = await loadBatchLibrary();
	for (const [flag, date] of Object.entries({
		from,
		to
	})) await checkInvoice({}, { [flag]: date }).catch((error) => {
		if (!(error instanceof RangeError)) throw error;
		throw new UsageError(localized(`--${flag} takes a date as YYYY-MM-DD, not "${date}".`, `--${flag} 应为 YYYY-MM-DD，而不是“${date}”。`));
	});
	return {
		buyer: {
			name: buyer,
			id
		},
		claimed: claimed === void 0 ? [] : keysIn(claimed),
		from,
		to
	};
}
/** A list that cannot be understood would let every claimed invoice through, so it is refused. */
function keysIn(path) {
	let lines;
	try {
		lines = new TextDecoder().decode(readFileSync(path)).split("\n");
	} catch {
		throw new UsageError(localized(`--claimed: ${path} cannot be read.`, `--claimed：无法读取 ${path}。`));
	}
	const bad = lines.findIndex((line) => !/^\s*((\d+-)?[\da-z]{4,20})?\s*$/i.test(line)) + 1;
	if (!bad) return lines;
	throw new UsageError(localized(`--claimed: line ${bad} of ${path} is not a key.`, `--claimed：${path} 的第 ${bad} 行不是发票的 key。`));
}
/** Reads the files under a progress bar. Standard error is told of each mark. */
async function readBatch(files, values) {
	const [{ readInvoices }, rules] = await Promise.all([loadBatchLibrary(), rulesOf(values)]);
	(await loadLibrary()).configure(recognitionIn(values.ocr));
	const progress = new ProgressBar(files.length);
	let shown = 0;
	const batch = await readInvoices(files.map((input) => ({
		name: input.name,
		source: () => readInput(input)
	})), {
		password: values.password,
		rules,
		language: localized("en", "zh-CN"),
		onProgress({ done, total }) {
			const reached = Math.max(shown, done / total * files.length);
			progress.advance(reached - shown);
			shown = reached;
		}
	}).finally(() => progress.clear());
	const notes = batch.entries.flatMap(({ name, marks, error }) => {
		const hint = (error === null || error === void 0 ? void 0 : error.code) === "password-required" ? localized(" Use --password.", "请用 --password 提供。") : "";
		return marks.map(({ message }) => `${name}: ${message}${hint}`);
	});
	for (const note of new Set(notes)) console.error(plainLine(note));
	return batch;
}
/** Prints a line of counts and the total. @returns whether there was an invoice, and the total is complete */
function summarize({ entries, total, count, complete, notice }) {
	const others = entries.filter(({ invoice, partOf }) => !invoice && partOf === null).length;
	const duplicates = entries.filter(({ duplicateOf }) => duplicateOf !== null).length;
	const line = localized(`Invoices: ${count}. Total: ${total}. Duplicates, not counted: ${duplicates}. Files with no invoice: ${others}.`, `发票 ${count} 张，价税合计 ${total}。重复未计入 ${duplicates} 张，未读到发票的文件 ${others} 个。`);
	console.log(complete ? line : line + localized(" ", "") + notice);
	return count > 0 && complete;
}

// www/node/commands/ledger.ts
const ledger = defineCommand({
	name: "ledger",
	operands: "FILE... -o OUT",
	help: localized("List and total the invoices, in subfolders and ZIPs too. OUT is .xlsx or .csv", "汇总发票，包括子文件夹和 ZIP 中的。OUT 是 .xlsx 或 .csv 文件"),
	flags: {
		output: OUTPUT,
		force: FORCE,
		language: {
			value: "zh|en",
			help: localized("Of the headings; the locale's by default", "表头的语言；默认跟随系统")
		},
		...BATCH_FLAGS
	},
	async run(paths, { language = localized("en", "zh"), ...values }) {
		const what = localized("an .xlsx or .csv file", ".xlsx 或 .csv 文件");
		const output = requireOutput("ledger", values.output, what);
		if (!/\.(xlsx|csv)$/i.test(output) || !mayBeFile(output)) throw new UsageError(localized(`ledger writes ${what}, not ${output}.`, `ledger 只能写出 ${what}，而不是 ${output}。`));
		if (!/^(zh|en)\b/i.test(language)) throw new UsageError(localized(`--language takes zh or en, not "${language}".`, `--language 应为 zh 或 en，而不是“${language}”。`));
		const files = listBatch(paths, (name) => resolve(name) === resolve(output) && !paths.includes(name));
		const kind = /\.csv$/i.test(output) ? "csv" : "xlsx";
		const outputs = new Outputs(files, kind, values.force);
		outputs.check(output);
		const batch = await readBatch(files, values);
		if (batch.entries.some(({ invoice }) => invoice)) {
			const written = await (kind === "csv" ? batch.toCsv({ language }) : batch.toXlsx({ language }));
			makeFolder(dirname(output));
			await outputs.save(output, written);
		}
		return summarize(batch);
	}
});

// www/node/commands/merge.ts
const merge = defineCommand({
	name: "merge",
	operands: "FILE... -o OUT.pdf",
	help: localized("Put the invoices on A4 sheets to print, each of them once", "把发票排到 A4 纸上以便打印，重复的只排一次"),
	flags: {
		output: OUTPUT,
		force: FORCE,
		"per-sheet": {
			value: "1|2|4|auto",
			help: localized("auto by default: invoices 2, railway tickets 4", "每页张数；默认 auto：发票 2 张，火车票 4 张")
		},
		"cut-lines": { help: localized("Dashed lines between the invoices", "在发票之间加裁剪虚线") },
		"no-itineraries": { help: localized("Leave out the itineraries of rides", "不打印网约车行程单") },
		margin: {
			value: "MM",
			help: localized("The binding margin; 0 by default", "装订边，单位毫米；默认为 0")
		},
		copies: {
			value: "N",
			help: localized("Of each invoice; 1 by default", "每张发票的份数；默认为 1")
		},
		...BATCH_FLAGS
	},
	async run(paths, { "per-sheet": perSheet = "auto", margin = "0", copies = "1", ...values }) {
		check("per-sheet", perSheet, /^([124]|auto)$/.test(perSheet), localized("1, 2, 4 or auto", "1、2、4 或 auto"));
		check("margin", margin, /^\d+(\.\d+)?$/.test(margin) && Number(margin) <= 50, `0–${50}`);
		check("copies", copies, /^[1-9]\d*$/.test(copies) && Number(copies) <= 20, `1–${20}`);
		const what = localized("a .pdf file", ".pdf 文件");
		const output = requireOutput("merge", values.output, what);
		check("output", output, /\.pdf$/i.test(output) && mayBeFile(output), what);
		const files = listBatch(paths);
		const outputs = new Outputs(files, "sheets", values.force);
		outputs.check(output);
		const batch = await readBatch(files, values);
		if (batch.entries.some(({ invoice }) => invoice)) {
			const sheets = await makeSheets(batch, {
				perSheet: perSheet === "auto" ? perSheet : Number(perSheet),
				cutLines: values["cut-lines"],
				itineraries: !values["no-itineraries"],
				margin: Number(margin),
				copies: Number(copies)
			});
			makeFolder(dirname(output));
			await outputs.save(output, sheets);
		}
		return summarize(batch);
	}
});
function check(flag, given, isValid, wanted) {
	if (!isValid) throw new UsageError(localized(`--${flag} takes ${wanted}, not "${given}".`, `--${flag} 应为 ${wanted}，而不是“${given}”。`));
}
function makeSheets(batch, options) {
	let progress;
	const said = new Set(batch.entries.flatMap(({ name, warnings }) => warnings.map(({ message }) => name + message)));
	return batch.toPdf({
		...options,
		onProgress: ({ total }) => {
			var _progress;
			return ((_progress = progress) !== null && _progress !== void 0 ? _progress : progress = new ProgressBar(total)).advance(1);
		},
		onWarning({ name, message }) {
			if (said.has(name + message)) return;
			progress === null || progress === void 0 || progress.clear();
			console.error(plainLine(`${name}: ${localized(`warning: ${message}`, "警告：部分内容未能印出。")}`));
		}
	}).finally(() => progress === null || progress === void 0 ? void 0 : progress.clear());
}

// www/node/commands/rename.ts
const rename = defineCommand({
	name: "rename",
	operands: "FILE... -o FOLDER",
	help: localized("Copy the invoices under names made from their facts, from subfolders and ZIPs too", "按发票信息命名并复制，包括子文件夹和 ZIP 中的"),
	flags: {
		output: OUTPUT,
		template: {
			value: "TEXT",
			help: localized("{date}_{seller}_{total} by default", "默认为 {date}_{seller}_{total}")
		},
		...BATCH_FLAGS
	},
	async run(paths, { template, ...values }) {
		const folder = requireOutput("rename", values.output, localized("a folder", "文件夹"));
		await checkTemplate(template);
		const isInFolder = (path) => (resolve(path) + sep).startsWith(resolve(folder) + sep);
		const files = listBatch(paths, (name) => isInFolder(name) && !paths.some(isInFolder));
		makeFolder(folder);
		const batch = await readBatch(files, values);
		const used = /* @__PURE__ */ new Set();
		for (const { name, from, file } of await batch.toFiles({ rename: template })) {
			const path = await copy(Buffer.from(await file.arrayBuffer()), join(folder, name), used);
			console.log(plainLine(`${from} -> ${path}`));
		}
		return summarize(batch);
	}
});
/** Before the long wait for the files. */
async function checkTemplate(template) {
	await (await (await loadBatchLibrary()).readInvoices([])).toFiles({ rename: template }).catch((error) => {
		throw error instanceof RangeError ? new UsageError(localized(error.message, `--template 有误：“${template}”含有未知的字段，或括号不成对。`)) : error;
	});
}
/** Overwrites nothing. A file with the same bytes is the copy already, and any other makes the name take a number. */
async function copy(bytes, wanted, used) {
	const { dir, name, ext } = parse$1(wanted);
	for (let number = 1;; number++) {
		const path = number === 1 ? wanted : join(dir, `${name}_${number}${ext}`);
		if (used.has(path)) continue;
		if (!lstatSync(path, { throwIfNoEntry: false })) await writeWhole(path, bytes);
		else if (!await hasBytes(path, bytes)) continue;
		used.add(path);
		return path;
	}
}

// www/node/commands/render.ts
function formatNamed(name) {
	return /^png$/i.test(name) ? "png" : /^jpe?g$/i.test(name) ? "jpeg" : void 0;
}
function refuse(english, chinese) {
	throw new UsageError(localized(english, chinese));
}
function chooseDestination(output, files, flag) {
	const asked = formatNamed(flag !== null && flag !== void 0 ? flag : "");
	if (flag !== void 0 && !asked) refuse(`--format takes png or jpeg, not "${flag}".`, `--format 应为 png 或 jpeg，而不是“${flag}”。`);
	if (mayBeFile(output) && /\.(webp|gif|bmp|tiff?|avif|svg|pdf|ofd)$/i.test(output)) refuse(`${output} cannot be written. Pictures are .png or .jpg.`, `无法写入 ${output}。图片只能是 .png 或 .jpg。`);
	const named = mayBeFile(output) ? formatNamed(extname(output).slice(1)) : void 0;
	if (!named) {
		const extension = asked === "jpeg" ? ".jpg" : ".png";
		return {
			folder: output,
			names: distinctNames(files),
			extension,
			format: asked !== null && asked !== void 0 ? asked : "png",
			isFile: false
		};
	}
	if (files.length > 1) refuse(`${files.length} files need a folder for -o, not ${output}.`, `有 ${files.length} 个文件，-o 应为文件夹，而不是 ${output}。`);
	if (asked && asked !== named) refuse(`--format ${asked} does not suit ${output}.`, `--format ${asked} 与 ${output} 不符。`);
	const names = [{
		stem: parse$1(output).name,
		clashed: false
	}];
	return {
		folder: dirname(output),
		names,
		extension: extname(output),
		format: named,
		isFile: true
	};
}
const render = defineCommand({
	name: "render",
	operands: "FILE... -o OUT",
	help: localized("Write pages as pictures. OUT is a .png or .jpg file, or a folder", "把页面存为图片。OUT 是 .png 或 .jpg 文件，或文件夹"),
	flags: {
		output: OUTPUT,
		force: FORCE,
		page: {
			value: "N|all",
			help: localized("1 by default", "默认为 1")
		},
		width: {
			value: "PX",
			help: localized("1600 by default", "默认为 1600")
		},
		format: {
			value: "png|jpeg",
			help: localized("By the name of OUT, or png", "默认依 OUT 的扩展名，否则为 png")
		},
		...OPENING
	},
	run(paths, { page = "1", ...values }) {
		var _values$width;
		const [pages, width, opening] = [
			choosePages(page),
			wholeNumber("width", (_values$width = values.width) !== null && _values$width !== void 0 ? _values$width : "1600"),
			readOpening(values)
		];
		const output = requireOutput("render", values.output, localized("a .png or .jpg file or a folder", ".png 或 .jpg 文件，或文件夹"));
		const files = listInputs(paths);
		const { folder, names, extension, format, isFile } = chooseDestination(output, files, values.format);
		const outputs = new Outputs(files, format, values.force);
		makeFolder(folder);
		return runOnFiles(files, opening, {
			sharesPages: true,
			dropsSignature: true,
			pages,
			async visit(doc, number, file) {
				const suffix = page === "all" && (!isFile || doc.numPages > 1) ? `-${String(number).padStart(String(doc.numPages).length, "0")}` : "";
				const path = join(folder, names[file].stem + suffix + extension);
				outputs.check(path);
				const picture = await doc.pageImage(number, {
					width,
					type: `image/${format}`
				});
				await outputs.save(path, picture);
				return path;
			},
			summarize: async (_, written, file) => names[file].clashed ? written.map((path) => `${plainLine(`${files[file].name} -> ${path}`)}\n`).join("") : ""
		});
	}
});

// www/node/commands/text.ts
const text = defineCommand({
	name: "text",
	operands: "FILE...",
	help: localized("Print the text, with a form feed between pages", "输出文字，页与页之间用换页符分隔"),
	flags: {
		page: {
			value: "N|all",
			help: localized("All by default", "默认为全部")
		},
		ocr: OCR,
		...OPENING
	},
	run(paths, { page = "all", ...values }) {
		const files = listInputs(paths);
		return runOnFiles(files, {
			...readOpening(values),
			settings: recognitionIn(values.ocr)
		}, {
			sharesPages: false,
			pages: choosePages(page),
			visit: async (doc, number) => (await doc.text(number)).replace(/(?![\n\t])\p{Cc}/gu, " "),
			async summarize(_, pages, file) {
				return (files.length > 1 ? `==> ${plainLine(files[file].name)} <==\n` : "") + pages.map((content) => content.replace(/\n?$/, "\n")).join("\f");
			}
		});
	}
});

// www/node/roots.ts
init_errors();
const ROOTS = {
	value: "PEM",
	multiple: true,
	help: localized("Certificates to trust; may be repeated", "要信任的证书；可多次指定")
};
function readRoots(paths = []) {
	return paths.map((path) => {
		let text;
		try {
			text = readFileSync(path, "latin1");
		} catch (cause) {
			throw new UsageError(localized(`--roots: ${messageOf(cause)}`, `--roots：无法读取 ${path}。`));
		}
		if (text.includes("-----BEGIN CERTIFICATE-----")) return text;
		throw new UsageError(localized(`--roots: ${path} holds no PEM certificate.`, `--roots：${path} 中没有 PEM 格式的证书。`));
	});
}

// www/node/commands/verify.ts
const verify = defineCommand({
	name: "verify",
	operands: "FILE...",
	help: localized("Print the signatures, a line of JSON for each file; exit 1 if one is altered, 3 if one cannot be checked", "输出数字签名，每个文件一行 JSON；有文件被改动时退出码为 1，无法核对时为 3"),
	flags: {
		roots: ROOTS,
		...OPENING
	},
	async run(paths, values) {
		const roots = readRoots(values.roots);
		const files = listInputs(paths);
		const statuses = /* @__PURE__ */ new Set();
		if (!await runOnFiles(files, readOpening(values), {
			sharesPages: false,
			pages: () => [1],
			visit: (doc) => doc.signatures({ roots }),
			async summarize(doc, [signatures], file) {
				if (!signatures) return "";
				for (const { status } of signatures) statuses.add(status);
				if (doc.warnings.some(({ code }) => code === "truncated")) statuses.add("unchecked");
				return jsonLine({
					file: files[file].name,
					signatures
				});
			}
		}) || statuses.has("altered")) return false;
		return statuses.has("unknown") || statuses.has("unchecked") ? "unchecked" : true;
	}
});

// www/node/commands/index.ts
/** In the order of the help. */
const COMMANDS = [
	render,
	text,
	info,
	verify,
	convert,
	ledger,
	merge,
	rename,
	copyAssetsCommand,
	fetchModelsCommand
];

// www/node/cli.ts
async function main() {
	const request = readArguments(process.argv.slice(2), COMMANDS);
	if (typeof request === "function") return request();
	if (request === "help") console.log(helpText(COMMANDS));
	else console.log(JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version);
	return true;
}
process.stdout.on("error", (error) => {
	if (error.code !== "EPIPE") console.error(`fapiao-viewer: ${error.message}`);
	process.exit(error.code === "EPIPE" ? 0 : 1);
});
main().then((outcome) => void (process.exitCode = outcome === "unchecked" ? 3 : outcome ? 0 : 1), (error) => {
	const isUsage = error instanceof UsageError;
	console.error(`fapiao-viewer: ${plainLine(explain(error))}`);
	if (isUsage) console.error(localized("Run fapiao-viewer --help for the options.", "运行 fapiao-viewer --help 查看选项。"));
	process.exitCode = isUsage ? 2 : 1;
});
