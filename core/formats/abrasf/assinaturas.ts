import type { XmlElement } from 'libxml2-wasm';
import { conferirAssinatura, type Signatario } from '../xmldsig/index.js';
import { PedidoRecusado, type Mensagem } from './mensagens.js';

/** The messages' codes for a signature that is missing, and for one that is wrong. */
interface Codigos {
  readonly ausente: string;
  readonly invalida: string;
}

/** The request is refused anyway, and each further signature might have the whole of it canonicalised again. */
const MAXIMO_DE_INVALIDAS = 5;

/** Gathers a request's signatures. Each is checked on the very element that was read, never on one found by its Id. */
export class Assinaturas {
  /** Signatures that do not hold. One refuses the request, even under another that does. */
  readonly invalidas: Mensagem[] = [];
  /** Elements that were used, and that no signature covers. */
  readonly faltas: Mensagem[] = [];
  private readonly porCertificado = new Map<string, Signatario>();

  get signatarios(): Signatario[] {
    return [...this.porCertificado.values()];
  }

  private conferir(elemento: XmlElement, codigo: string, rps: Mensagem['rps']) {
    if (this.invalidas.length >= MAXIMO_DE_INVALIDAS) throw new PedidoRecusado(this.invalidas);
    const assinatura = conferirAssinatura(elemento);
    if (assinatura.situacao === 'valida') this.porCertificado.set(assinatura.certificado.fingerprint256, assinatura);
    else if (assinatura.situacao === 'invalida' && !assinatura.deOutroElemento)
      this.invalidas.push({ codigo, mensagem: assinatura.causa, rps });
    return assinatura;
  }

  /** Whether a signature covers the element, and so all that is in it. */
  cobre(elemento: XmlElement, invalida: string): boolean {
    return this.conferir(elemento, invalida, null).situacao === 'valida';
  }

  /** `coberto` if a signature covers an element that holds this one. */
  exigir(elemento: XmlElement, codigos: Codigos, coberto: boolean, rps?: Mensagem['rps']): void {
    const assinatura = this.conferir(elemento, codigos.invalida, rps);
    if (coberto || assinatura.situacao === 'valida') return;
    this.faltas.push(
      assinatura.situacao === 'ausente'
        ? {
            codigo: codigos.ausente,
            mensagem: `O elemento ${elemento.name} não está assinado. Assine-o com um certificado ICP-Brasil.`,
            rps,
          }
        : { codigo: codigos.invalida, mensagem: assinatura.causa, rps },
    );
  }
}
