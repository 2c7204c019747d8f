// The words of headings and labels, folded: English, Spanish, Catalan, Portuguese, French, Italian,
// German and Dutch. A duration is known in more languages, since it would pass for a worker. A word
// that is also a common first name does not belong here.
import { fold } from '../names.ts';

const words = (list: string): ReadonlySet<string> => new Set(fold(list).split(' '));

export const PREDECESSOR_PHRASES =
  /^(prior|tras|dopo|nach)\b|\b(after|follows|must follow|precedid[ao]s?|pred(s|ec\w*)?|preced(ed|en\w*|ing)|depend(s|en\w*|e)|prerequisit\w*|requires?|previous|despues|despres|anterior(es|s)?|previ[ao]s?|requisitos?|depois|apos|antecessor\w*|apres|anterieur\w*|anteced\w*|anteriorit\w*|vorga(e)?nger\w*|poprzedni\w*|foregangare|aurreko\w*|voorganger\w*)\b/;

export const SUCCESSOR_PHRASES =
  /\b(succ?ess?(o|eu)r\w*|followers?|followed by|precedes|precede a|next|siguientes?|seguents?|posterior(es|s)?|suivant\w*|nachfolger\w*|opvolger\w*)\b/;

export const TASK_WORDS = words(`
  task tasks name operation operations activity step element tarea tareas nombre operacion actividad
  paso elemento tasca tasques nom operacio activitat tarefa nome operacao atividade tache taches
  activite etape libelle compito attivita operazione aufgabe vorgang vorgangsname arbeitsgang
  arbeitsschritt tatigkeit bezeichnung taak naam job zeregina zadanie uppgift opgave oppgave tehtävä úkol görev
  задача операция 任务 作業`);

export const ID_WORDS = words(`
  id # no nr num number code ref key index seq identifier numero codigo cod identificador clave codi
  codice nummer`);

export const DESCRIPTION_WORDS = words(`
  description desc descripcion descripcio descricao descrizione beschreibung omschrijving`);

export const INSTRUCTION_WORDS = words(`
  instruction instructions instruccion instrucciones instruccio instruccions instrucao instrucoes
  consigne istruzioni anweisung anleitung`);

export const TIME_WORDS = words(`
  time times duration standard std tiempo tiempos duracion estandar temps durada estandard tempo
  duracao padrao duree durata zeit dauer vorgabezeit standardzeit bearbeitungszeit tijd duur denbora
  iraupena tid varighet varighed varaktighet aika kesto czas čas trvání idő időtartam timp trajanje
  süre χρόνος διάρκεια время длительность час тривалість 时间 時間 工时 시간 الوقت المدة זמן`);

export const TOTAL_WORDS = words(`
  total totals subtotal sum average avg mean median takt totales suma media promedio mediana mitjana
  soma somme moyenne totale somma summe gesamt gesamtzeit mittelwert durchschnitt totaal`);

/** Columns that people keep beside their times. */
export const ASIDE_WORDS = words(`
  note notes comment comments remark remarks observations station workstation tool tools machine
  material materials category type section area group status date updated quantity qty cost price
  weight difficulty priority order frequency best fastest slowest minimum maximum deviation stdev
  range count target picture photo image link product line skill level assigned owner units pieces
  efficiency rate dev distance size length width height unidades piezas eficiencia rendimiento
  nota notas comentario comentarios observacion observaciones puesto estacion herramienta
  herramientas maquina categoria tipo seccion zona grupo estado fecha cantidad coste precio peso
  dificultad prioridad orden frecuencia mejor minimo maximo desviacion objetivo foto imagen producto
  linea nivel comentaris observacions eina observacoes remarque remarques commentaire commentaires
  poste outil commenti bemerkung bemerkungen notiz notizen kommentar werkzeug opmerking opmerkingen`);

export const WORKER_WORDS = words(`
  worker workers operator operators employee person people trabajador trabajadora trabajadores
  operario operaria operarios empleado persona personas treballador treballadora operari trabalhador
  operador operateur ouvrier operatore operaio mitarbeiter arbeiter werker medewerker`);

/** Words that add nothing to a heading's meaning. */
export const FILLER_WORDS = words(`
  the of in per for work unit piece processing process cycle base estimated normal grand short
  de del la el en por unidad pieza ciclo estimado proceso da do di du der general`);
