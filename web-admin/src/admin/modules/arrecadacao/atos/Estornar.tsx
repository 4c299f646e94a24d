import { Text } from '@mantine/core';
import { DialogoDeAjuste, useAjusteForm } from '@/admin/ajustes';
import { useQuery } from '@/shared/api';
import { money } from '@/shared/format';
import { SimularCorrecaoDePagamento } from '../correcoes.generated';
import { DebitosQueMudam } from '../Efeito';
import { EstornarPagamento, RestabelecerPagamento } from './atos.generated';

interface EstornarProps {
  pagamento: { id: string; valor: string; estornado: boolean };
  onClose: () => void;
}

/** Reverses a payment or, if it is reversed, restores it. */
export function Estornar({ pagamento: { id: pagamentoId, valor, estornado }, onClose }: EstornarProps) {
  const form = useAjusteForm({});
  const correcao = estornado ? 'RESTABELECER' : 'ESTORNAR';
  const ensaio = useQuery(SimularCorrecaoDePagamento, { input: { pagamentoId, correcao } }, { once: true });
  const titulo = estornado ? 'Restabelecer o pagamento' : 'Estornar o pagamento';
  const comum = { title: `${titulo} de ${money(valor)}`, submit: titulo, form, pedido: { pagamentoId }, onClose };
  const debitos = ensaio.data && <DebitosQueMudam {...ensaio.data.simularCorrecaoDePagamento} />;

  return estornado ? (
    <DialogoDeAjuste {...comum} operation={RestabelecerPagamento}>
      <Text size="sm">Para um estorno feito por engano.</Text>
      {debitos}
    </DialogoDeAjuste>
  ) : (
    <DialogoDeAjuste {...comum} operation={EstornarPagamento} danger>
      <Text size="sm">
        Para quando o banco toma o dinheiro de volta, como em um cheque devolvido. Não devolve nada ao contribuinte.
      </Text>
      {debitos}
    </DialogoDeAjuste>
  );
}
