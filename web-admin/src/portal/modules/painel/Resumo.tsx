import { Button, Group } from '@mantine/core';
import {
  IconBarcode,
  IconCalendarDollar,
  IconFileInvoice,
  IconFiles,
  IconHome,
  IconReceipt,
  IconSignature,
} from '@tabler/icons-react';
import { Link } from 'react-router';
import { Atalhos } from '@/portal/Atalhos';
import { EmpresasDoCliente } from '@/portal/empresa/EmpresasDoCliente';
import { TudoEmDia } from '@/portal/pagar';
import { useQuery } from '@/shared/api';
import { centavos, count, money } from '@/shared/format';
import { Figures, Loaded } from '@/shared/ui';
import { AutosAResponder } from './AutosAResponder';
import { ResumoDoCliente } from './cliente.generated';
import { Convites, DaConta } from './DaConta';
import { PaginaDoCliente, type Cliente } from './PaginaDoCliente';
import { Protestos } from './Protestos';

/** Each shows if the account has any of its powers. */
const SECOES = [
  {
    secao: 'debitos',
    poderes: ['debitos'],
    icon: IconBarcode,
    titulo: 'Débitos',
    texto: 'O que falta pagar, atualizado',
  },
  {
    secao: 'parcelamentos',
    poderes: ['debitos'],
    icon: IconCalendarDollar,
    titulo: 'Parcelamentos',
    texto: 'Simule, e acompanhe as prestações',
  },
  { secao: 'imoveis', poderes: ['cadastro'], icon: IconHome, titulo: 'Imóveis', texto: 'A ficha e o cálculo do IPTU' },
  {
    secao: 'pagamentos',
    poderes: ['debitos'],
    icon: IconReceipt,
    titulo: 'Pagamentos',
    texto: 'O que já foi pago, e os créditos',
  },
  {
    secao: 'notas',
    poderes: ['notas'],
    icon: IconFileInvoice,
    titulo: 'Notas recebidas',
    texto: 'Dos serviços que você contratou',
  },
  {
    secao: 'documentos',
    poderes: ['debitos', 'certidoes'],
    icon: IconFiles,
    titulo: 'Documentos',
    texto: 'Certidões, guias, carnês e extrato',
  },
  {
    secao: 'procuracoes',
    poderes: ['procuracoes'],
    icon: IconSignature,
    titulo: 'Procurações',
    texto: 'Quem pode agir em seu nome',
  },
];

function Situacao({ id, inicio, pode }: Cliente) {
  return (
    <Loaded query={useQuery(ResumoDoCliente, { id })}>
      {({ contribuinte }) => {
        if (!contribuinte) return null;
        const { vencido, aVencer, suspenso, credito } = contribuinte.extrato;
        const somas = [
          { label: 'Vencido', color: 'red' as const, ...vencido },
          { label: 'A vencer', ...aVencer },
          { label: 'Com a cobrança suspensa', ...suspenso },
        ]
          .filter(({ quantidade }) => quantidade > 0)
          .map(({ total, quantidade, ...figura }) => ({
            ...figura,
            value: money(total),
            note: count(quantidade, 'débito', 'débitos'),
          }));
        const creditos =
          centavos(credito) > 0n ? [{ label: 'Crédito', value: money(credito), color: 'green' as const }] : [];
        return (
          <>
            {somas.length === 0 && <TudoEmDia />}
            {somas.length + creditos.length > 0 && <Figures items={[...somas, ...creditos]} />}
            {somas.length > 0 && pode('guias') && (
              <Group>
                <Button component={Link} to={`${inicio}/debitos`} w={{ base: '100%', xs: 'auto' }}>
                  Escolher o que pagar
                </Button>
              </Group>
            )}
          </>
        );
      }}
    </Loaded>
  );
}

export default function Resumo() {
  return (
    <PaginaDoCliente help="Os valores estão atualizados até hoje. Um pagamento aparece sozinho assim que o banco o informa à prefeitura, o que pode levar alguns dias úteis.">
      {(cliente) => (
        <>
          <Convites />
          {cliente.pode('processos') && <AutosAResponder contribuinteId={cliente.id} />}
          {cliente.pode('debitos') && <Situacao {...cliente} />}
          {cliente.pode('debitos') && <Protestos contribuinteId={cliente.id} />}
          <EmpresasDoCliente contribuinteId={cliente.id} />
          <Atalhos
            itens={SECOES.filter(({ poderes }) => poderes.some(cliente.pode)).map((uma) => ({
              ...uma,
              to: `${cliente.inicio}/${uma.secao}`,
            }))}
          />
          <DaConta />
        </>
      )}
    </PaginaDoCliente>
  );
}
