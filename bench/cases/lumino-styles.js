import paletteTheme from '@lumino/default-theme/style/commandpalette.css';
import menuTheme from '@lumino/default-theme/style/menu.css';
import palette from '@lumino/widgets/style/commandpalette.css';
import menu from '@lumino/widgets/style/menu.css';
import widget from '@lumino/widgets/style/widget.css';

const sheet = new CSSStyleSheet();
sheet.replaceSync(widget + menu + menuTheme + palette + paletteTheme);
document.adoptedStyleSheets = [sheet];
