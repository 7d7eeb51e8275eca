export { type HtmlOptions, html, html as default } from './html';
