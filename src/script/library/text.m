% Text, and tables read from it.

function s=strjust(s,side)
if nargin<2, side='right'; end
for k=1:size(s,1)
  words=strtrim(s(k,:)); spare=size(s,2)-length(words);
  before=floor(spare*(strcmp(side,'right')+strcmp(side,'center')/2)); s(k,:)=[blanks(before) words blanks(spare-before)];
end

% Fields are numbers or words, with white space or a delimiter between them.
function columns=textscan(source,format,varargin)
if ~ischar(source), source=fread(source,Inf,'*char'); source=source(:)'; end
lines=regexp(source,'\r\n|\r|\n','split'); breaks='\s';
for k=1:2:numel(varargin)
  if ~ischar(varargin{k}), error('textscan: a count of rows is not taken here.'); end
  value=varargin{k+1};
  switch lower(varargin{k})
    case 'headerlines', lines=lines(value+1:end);
    case 'delimiter', breaks=sprintf('\\x%02x',double(sprintf(reshape(char(value),1,[]))));
    case 'commentstyle', lines=regexprep(lines,[sprintf('\\x%02x',double(strrep(value,'matlab','%'))) '.*'],'');
    case 'multipledelimsasone'
    otherwise, error(['textscan: the option ''' varargin{k} ''' is not taken here.']);
  end
end
kinds=regexp(format,'%\*?[\d.]*[a-z]','match'); n=numel(kinds); columns={};
if ~any(cellfun(@(kind) any(kind(end)=='sq'),kinds)), breaks=[breaks '\s']; end
words=strtrim(regexp(char(strjoin(lines,char(10))),['[^\n' breaks ']+'],'match'));
if mod(numel(words),n)~=0, error('textscan: the %d fields do not make whole rows of %d.',numel(words),n); end
for k=find(~cellfun(@(kind) kind(2)=='*',kinds))
  column=reshape(words(k:n:end),[],1);
  if ~any(kinds{k}(end)=='sq')
    numbers=str2double(column); numbers(strcmpi(column,'inf'))=Inf; numbers(strcmpi(column,'-inf'))=-Inf;
    bad=find(isnan(numbers) & ~strcmpi(column,'nan'),1);
    if ~isempty(bad), error('textscan: row %d has ''%s'' where a number should be.',bad,column{bad}); end
    column=numbers;
  end
  columns{end+1}=column;
end

function varargout=strread(text,format,varargin)
if nargin<2, format='%f'; end
varargout=textscan(text,format,varargin{:});

function varargout=textread(file,format,varargin)
if nargin>1 && ~isempty(format), varargout=textscan(fileread(file),format,varargin{:}); return; end
skip=0; k=find(strcmpi(varargin,'headerlines')); if ~isempty(k), skip=varargin{k+1}; end
varargout={dlmread(file,'',skip,0)};

function x=importdata(file)
x=load(file);
