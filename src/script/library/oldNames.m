% Names that MATLAB 5 had, and small conveniences.

function s=setstr(x)
s=char(x);

function k=findstr(a,b)
if length(a)<length(b), k=strfind(char(b),char(a)); else, k=strfind(char(a),char(b)); end

function s=str2mat(varargin)
s=char(varargin{:});

function s=strvcat(varargin)
kept=varargin(~cellfun(@isempty,varargin)); s=char(kept{:});

function t=isletter(s)
t=isstrprop(s,'alpha');

function t=finite(x)
t=isfinite(x);

function printf(varargin)
fprintf(varargin{:});

function display(x)
disp(x);

% Without names, its arguments are the words that are not functions or constants, in alphabetical order.
function f=inline(formula,varargin)
if nargin<2
  words=unique(regexp(formula,'(?<![\w.])[a-zA-Z]\w*(?![\w(])|(?<![\w.])x(?=\()','match'));
  varargin=words(~ismember(words,{'i','j','pi','eps','Inf','inf','NaN'}));
end
if isempty(varargin), varargin={'x'}; end
f=str2func(['@(' char(strjoin(varargin,',')) ') ' formula]);

function f=fcnchk(f)
if ischar(f) && ~isvarname(f), f=inline(f); end

function t=cputime
t=now*86400;

function s=matlabroot
s=pwd;

function s=nargchk(low,high,n)
s=''; if n<low, s='Not enough input arguments.'; elseif n>high, s='Too many input arguments.'; end

function y=flipdim(x,d)
y=flip(x,d);

function y=bessel(nu,z)
y=besselj(nu,z);

function q=quad8(varargin)
q=quad(varargin{:});

function [x,y]=fmin(varargin)
[x,y]=fminbnd(varargin{:});

function [x,y]=fmins(f,x,varargin)
[x,y]=fminsearch(f,x,[],varargin{3:end});

function s=strjust(s,side)
if nargin<2, side='right'; end
for k=1:size(s,1)
  words=strtrim(s(k,:)); spare=size(s,2)-length(words);
  before=floor(spare*(strcmp(side,'right')+strcmp(side,'center')/2)); s(k,:)=[blanks(before) words blanks(spare-before)];
end

function x=importdata(file)
x=load(file);
