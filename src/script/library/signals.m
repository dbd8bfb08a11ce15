% Filters, transforms and statistics.

function y=filter(b,a,x)
if ~isvector(x), y=x; for k=1:size(x,2), y(:,k)=filter(b,a,x(:,k)); end, return; end
y=conv(b(:),x(:))/a(1); y=y(1:numel(x)); a=a(:).'/a(1);
if numel(a)>1, for k=2:numel(x), m=min(k,numel(a)); y(k)=y(k)-a(2:m)*y(k-1:-1:k-m+1); end, end
y=reshape(y,size(x));

function y=fft2(x,m,n)
if nargin<3, [m,n]=size(x); end
y=fft(fft(x,m,1),n,2);

function y=ifft2(x,m,n)
if nargin<3, [m,n]=size(x); end
y=ifft(ifft(x,m,1),n,2);

function [h,w]=freqz(b,a,w)
if nargin<2, a=1; end
if nargin<3, w=512; end
if isscalar(w), w=pi*(0:w-1)'/w; end
z=exp(-1i*w); h=polyval(b(end:-1:1),z)./polyval(a(end:-1:1),z);

function [c,lags]=xcorr(x,y)
if nargin<2, y=x; end
if ~isvector(x) || numel(y)<2, error('xcorr: only one or two vectors are taken here.'); end
n=max(numel(x),numel(y)); x(end+1:n)=0; y(end+1:n)=0; lags=1-n:n-1;
c=conv(x(:),conj(flipud(y(:)))); if size(x,1)==1, c=c.'; end

function y=hilbert(x)
if size(x,1)==1, y=hilbert(x.').'; return; end
n=size(x,1); k=(0:n-1)'; y=ifft(fft(real(x)).*(2*(k<n/2)-(k==0)+(k==n/2)));

% A level top counts once, at its first sample.
function [peaks,places]=findpeaks(y,x)
if nargin<2, x=1:numel(y); end
if ischar(x), error('findpeaks: options are not taken here.'); end
v=y(:)'; starts=find([true v(2:end)~=v(1:end-1)]); v=v(starts);
k=starts(1+find(v(2:end-1)>v(1:end-2) & v(2:end-1)>v(3:end))); peaks=y(k); places=reshape(x(k),size(peaks));

function y=rms(x)
y=sqrt(mean(abs(x).^2));

function y=range(x)
y=max(x)-min(x);

function y=normrnd(centre,sigma,varargin)
if nargin<3, varargin={size(centre+sigma)}; end
y=centre+sigma.*randn(varargin{:});
