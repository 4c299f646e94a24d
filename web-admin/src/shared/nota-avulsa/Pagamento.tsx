import { Alert, Text } from '@mantine/core';
import { useMutation } from '../api';
import { centavos, date, money } from '../format';
import { PainelDePagamento } from '../pagamento';
import { ActionButton, Section } from '../ui';
import { NovaGuiaDaAvulsa, type AvulsaInteiraFragment } from './nota-avulsa.generated';

/** Those of a guia that no longer serves to pay what is left. */
const GASTAS = ['PAGA', 'VENCIDA', 'SEM_EFEITO', 'BAIXADA'];

export function Pagamento({ pedido, emiteGuias }: { pedido: AvulsaInteiraFragment; emiteGuias: boolean }) {
  const { guia, saldo, valorPago, caducaEm } = pedido;
  const novaGuia = useMutation(NovaGuiaDaAvulsa);
  const pagou = centavos(valorPago) > 0n;
  if (centavos(saldo) === 0n) {
    return (
      <Alert color="blue" role="status">
        {pagou ? 'O pagamento chegou. A nota sai em instantes.' : 'A prefeitura cancelou o débito deste pedido.'}
      </Alert>
    );
  }
  return (
    <Section>
      {pagou && (
        <Alert color="yellow" role="status" title="O pagamento não cobriu o imposto">
          Chegaram {money(valorPago)}, e faltam {money(saldo)}.
        </Alert>
      )}
      {!guia && (
        <Text>O ISS, de {money(saldo)}, ainda não foi pago. A guia só aparece a quem pode ver os débitos.</Text>
      )}
      {guia && guia.situacao !== 'PAGA' && <PainelDePagamento guia={guia} />}
      {guia && emiteGuias && GASTAS.includes(guia.situacao) && (
        <ActionButton action={() => novaGuia({ input: { guiaId: guia.id } })}>Emitir outra guia</ActionButton>
      )}
      {caducaEm && (
        <Text size="sm" c="dimmed">
          A nota aparece aqui sozinha quando o banco informar o pagamento. Sem ele, o pedido caduca em {date(caducaEm)}.
        </Text>
      )}
    </Section>
  );
}
