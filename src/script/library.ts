// Functions of MATLAB and its signal toolbox that the interpreter lacks, written in the script language.
import type { SourceFile } from './interpreter'

/** A window of n points as a column, from a formula in x, which runs from −1 to 1. */
const window = (name: string, formula: string, usualBeta = 0): string =>
  `w=${name}(n,beta)\nif nargin<2, beta=${usualBeta}; end\nif n==1, w=1; return; end\nx=linspace(-1,1,n)'; w=${formula};`

const FUNCTIONS = [
  'r=deg2rad(d)\nr=d*pi/180;',
  'd=rad2deg(r)\nd=r*180/pi;',
  's=setstr(x)\ns=char(x);',
  'k=findstr(a,b)\nif length(a)<length(b), k=strfind(char(b),char(a)); else, k=strfind(char(a),char(b)); end',
  's=str2mat(varargin)\ns=char(varargin{:});',
  's=strvcat(varargin)\nkept=varargin(~cellfun(@isempty,varargin)); s=char(kept{:});',
  "t=isletter(s)\nt=isstrprop(s,'alpha');",
  't=finite(x)\nt=isfinite(x);',
  'printf(varargin)\nfprintf(varargin{:});',
  // Without names, its arguments are the words that are not functions or constants, in alphabetical order.
  `f=inline(formula,varargin)
if nargin<2
  words=unique(regexp(formula,'(?<![\\w.])[a-zA-Z]\\w*(?![\\w(])|(?<![\\w.])x(?=\\()','match'));
  varargin=words(~ismember(words,{'i','j','pi','eps','Inf','inf','NaN'}));
end
if isempty(varargin), varargin={'x'}; end
f=str2func(['@(' char(strjoin(varargin,',')) ') ' formula]);`,
  'display(x)\ndisp(x);',
  't=cputime\nt=now*86400;',
  "s=lasterr(varargin)\ns='';",
  's=matlabroot\ns=pwd;',
  "s=nargchk(low,high,n)\ns=''; if n<low, s='Not enough input arguments.'; elseif n>high, s='Too many input arguments.'; end",
  'y=sinc(x)\ny=ones(size(x)); k=x~=0; y(k)=sin(pi*x(k))./(pi*x(k));',
  'y=mag2db(x)\ny=20*log10(x);',
  'y=db2mag(x)\ny=10.^(x/20);',
  'y=pow2db(x)\ny=10*log10(x);',
  'y=db2pow(x)\ny=10.^(x/10);',
  'y=db(x)\ny=20*log10(abs(x));',
  'y=flipdim(x,d)\ny=flip(x,d);',
  'y=rms(x)\ny=sqrt(mean(abs(x).^2));',
  `y=unwrap(x)
if size(x,1)==1, y=unwrap_columns(x.').'; else, y=unwrap_columns(x); end
function y=unwrap_columns(x)
y=x; if size(x,1)>1, y(2:end,:)=x(2:end,:)-2*pi*cumsum(round(diff(x,1,1)/(2*pi)*(1-eps)),1); end`,
  // The cubic with these second derivatives m, whose third derivative is continuous at the second and last but one knots.
  `y=spline(x,v,q)
[x,order]=sort(x(:)); v=v(:); v=v(order); n=numel(x); h=diff(x);
if n<4, y=polyval(polyfit(x,v,n-1),q); return; end
A=sparse([1 1 1 n n n 2:n-1 2:n-1 2:n-1],[1 2 3 n-2 n-1 n 1:n-2 2:n-1 3:n],[h(2); -h(1)-h(2); h(1); h(n-1); -h(n-2)-h(n-1); h(n-2); h(1:n-2); 2*(h(1:n-2)+h(2:n-1)); h(2:n-1)]');
m=A\\[0; 6*diff(diff(v)./h); 0];
k=floor(interp1(x,(1:n)',min(max(q(:),x(1)),x(n)))); k=min(k,n-1); b=(q(:)-x(k))./h(k); a=1-b;
y=reshape(a.*v(k)+b.*v(k+1)+((a.^3-a).*m(k)+(b.^3-b).*m(k+1)).*h(k).^2/6,size(q));`,
  `v=interp2(X,Y,Z,xq,yq,varargin)
if nargin<5, xq=Y; yq=Z; Z=X; X=1:size(Z,2); Y=1:size(Z,1); end
if isvector(X), x=X(:); y=Y(:); else, x=X(1,:)'; y=Y(:,1); end
if ~isequal(size(xq),size(yq)), [xq,yq]=meshgrid(xq,yq); end
c=interp1(x,(1:numel(x))',xq(:)); r=interp1(y,(1:numel(y))',yq(:)); out=isnan(c+r); c(out)=1; r(out)=1;
c0=min(floor(c),numel(x)-1); r0=min(floor(r),numel(y)-1); c=c-c0; r=r-r0; n=numel(y); k=r0+n*(c0-1);
v=(Z(k).*(1-r)+Z(k+1).*r).*(1-c)+(Z(k+n).*(1-r)+Z(k+n+1).*r).*c; v(out)=NaN; v=reshape(v,size(xq));`,
  `y=shiftdim(x,n)
if nargin<2, n=max([find(size(x)>1,1) 1])-1; end
if n<0, y=reshape(x,[ones(1,-n) size(x)]); else, y=permute(x,[n+1:ndims(x) 1:n]); end`,
  `y=filter(b,a,x)
if ~isvector(x), y=x; for k=1:size(x,2), y(:,k)=filter(b,a,x(:,k)); end, return; end
y=conv(b(:),x(:))/a(1); y=y(1:numel(x)); a=a(:).'/a(1);
if numel(a)>1, for k=2:numel(x), m=min(k,numel(a)); y(k)=y(k)-a(2:m)*y(k-1:-1:k-m+1); end, end
y=reshape(y,size(x));`,
  ...['quad', 'quad8', 'quadl', 'integral'].map(
    (name) => `q=${name}(f,a,b,varargin)
if nargin<6 || ischar(varargin{1}), extra={}; else, extra=varargin(3:end); end
f=fcnchk(f); q=quadgk(@(x) feval(f,x,extra{:}),a,b);`,
  ),
  'f=fcnchk(f)\nif ischar(f) && ~isvarname(f), f=inline(f); end',
  // Widens a single guess until the sign changes, then bisects.
  `[x,y]=fzero(f,x,varargin)
f=fcnchk(f); g=@(x) sign(feval(f,x)); a=x(1); b=x(end); d=max(abs(a),1)/50;
while g(a)*g(b)>0
  if numel(x)>1 || isinf(d), error('fzero: the function does not change sign.'); end
  if g(x-d)~=g(a), b=a; a=x-d; else, a=x-d; b=x+d; end
  d=d*sqrt(2);
end
s=g(a); x=(a+b)/2;
while x~=a && x~=b
  if g(x)==s && s~=0, a=x; else, b=x; end
  x=(a+b)/2;
end
y=feval(f,x);`,
  // Golden-section search.
  ...['fminbnd', 'fmin'].map(
    (name) => `[x,y]=${name}(f,a,b,varargin)
f=fcnchk(f); r=(3-sqrt(5))/2; x=a+r*(b-a); y=feval(f,x);
for k=1:40
  u=x+r*(b-x); v=feval(f,u);
  if v<y, a=x; x=u; y=v; else, b=a; a=u; end
end`,
  ),
  // Nelder and Mead's simplex, one point a column.
  ...['fminsearch', 'fmins'].map(
    (name) => `[x,y]=${name}(f,x,varargin)
f=fcnchk(f); extra=varargin(${name === 'fmins' ? 3 : 2}:end); g=@(p) feval(f,reshape(p,size(x)),extra{:});
n=numel(x); P=x(:)*ones(1,n+1)+[zeros(n,1) diag(0.05*x(:)+0.00025*(x(:)==0))];
for k=1:n+1, v(k)=g(P(:,k)); end
for step=1:200*n
  [v,order]=sort(v); P=P(:,order);
  if max(max(abs(P-P(:,1))))<1e-4 && v(end)-v(1)<1e-4, break; end
  c=mean(P(:,1:n),2); d=c-P(:,end); p=c+d; w=g(p);
  if w<v(1)
    u=g(c+2*d); if u<w, p=c+2*d; w=u; end
  elseif w>=v(n)
    limit=min(w,v(end)); p=c+d*((w<v(end))-0.5); w=g(p);
    if w>=limit
      P=(P+P(:,1))/2; for k=2:n+1, v(k)=g(P(:,k)); end
      continue
    end
  end
  P(:,end)=p; v(end)=w;
end
[y,k]=min(v); x=reshape(P(:,k),size(x));`,
  ),
  '[a,h1,h2]=plotyy(x1,y1,x2,y2,varargin)\nh=plot(x1,y1,x2,y2); a=[gca gca]; h1=h(1); h2=h(end);',
  `fplot(f,ends,varargin)
f=fcnchk(f); x=linspace(ends(1),ends(2),401); plot(x,arrayfun(@(t) feval(f,t),x),varargin{:});`,
  `varargout=textread(file,format,varargin)
skip=0; k=find(strcmpi(varargin,'headerlines')); if ~isempty(k), skip=varargin{k+1}; end
table=dlmread(file,'',skip,0);
if nargout<2 && (nargin<2 || isempty(format)), varargout={table}; return; end
fields=regexp(format,'%\\*?','match'); table=reshape(table.',numel(fields),[]).';
varargout=num2cell(table(:,strcmp(fields,'%')),1);`,
  'x=importdata(file)\nx=load(file);',
  'y=fft2(x,m,n)\nif nargin<3, [m,n]=size(x); end\ny=fft(fft(x,m,1),n,2);',
  'y=ifft2(x,m,n)\nif nargin<3, [m,n]=size(x); end\ny=ifft(ifft(x,m,1),n,2);',
  `[n,c]=hist(y,c)
y=y(:); if nargin<2, c=10; end
if numel(c)==1, c=min(y)+((1:c)-0.5)*(max(y)-min(y))/c; end
c=c(:)'; edges=[-Inf,(c(1:end-1)+c(2:end))/2,Inf]; n=sum(y>edges(1:end-1) & y<=edges(2:end),1);
if nargout==0, bar(c,n); end`,
  `[x,y,z]=sphere(n)
if nargin<1, n=20; end
[p,t]=meshgrid(linspace(-pi,pi,n+1),linspace(-pi/2,pi/2,n+1)); x=cos(t).*cos(p); y=cos(t).*sin(p); z=sin(t);
if nargout==0, surf(x,y,z); end`,
  `[x,y,z]=cylinder(r,n)
if nargin<1, r=1; end
if nargin<2, n=20; end
if numel(r)==1, r=[r,r]; end
p=linspace(0,2*pi,n+1); x=r(:)*cos(p); y=r(:)*sin(p); z=linspace(0,1,numel(r))'*ones(1,n+1);
if nargout==0, surf(x,y,z); end`,
  window('hamming', '0.54+0.46*cos(pi*x)'),
  window('hann', '0.5+0.5*cos(pi*x)'),
  window('hanning', '0.5+0.5*cos(pi*x*(n-1)/(n+1))'),
  window('blackman', '0.42+0.5*cos(pi*x)+0.08*cos(2*pi*x)'),
  window('bartlett', '1-abs(x)'),
  window('triang', '1-abs(x)*(n-1)/(n+mod(n,2))'),
  window('boxcar', 'ones(n,1)'),
  window('rectwin', 'ones(n,1)'),
  window('gausswin', 'exp(-(beta*x).^2/2)', 2.5),
  window('blackmanharris', '0.35875+0.48829*cos(pi*x)+0.14128*cos(2*pi*x)+0.01168*cos(3*pi*x)'),
  window('kaiser', 'besseli(0,beta*sqrt(1-x.^2))/besseli(0,beta)', 0.5),
]

export const LIBRARY: SourceFile[] = FUNCTIONS.map((definition) => ({
  name: `${/^(?:[^\n]*=)?(\w+)/.exec(definition)?.[1]}.m`,
  source: `function ${definition}\n`,
}))
