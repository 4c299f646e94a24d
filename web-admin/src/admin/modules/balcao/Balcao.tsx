import { Button } from '@mantine/core';
import { IconCertificate, IconFileText, IconPencil } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { lerData } from '@core/kernel';
import { useCan, useToday } from '@/shared/session';
import { DialogButton, Page, useParam } from '@/shared/ui';
import { Abas, type Aba } from '../../Abas';
import { Anotacoes, SobAlertas } from '../../anotacoes';
import { AvisosDoCadastro } from '../../AvisosDoCadastro';
import { Historico } from '../../historico';
import { Debitos } from './debitos/Debitos';
import { useExtrato } from './debitos/extrato';
import { Resumo } from './debitos/Resumo';
import { Documentos } from './documentos/Documentos';
import { EmitirCertidao } from './documentos/EmitirCertidao';
import { EmitirExtrato } from './documentos/EmitirExtrato';
import { Lancamentos } from './lancamento/Lancamentos';
import { Pagamentos } from './Pagamentos';
import { comoPedido, type Sujeito } from './sujeito';

interface BalcaoProps {
  sujeito: Sujeito;
  title: string;
  subtitle: ReactNode;
  abas: readonly Aba[];
}

const AJUDA = [
  'Marque os débitos e emita uma só guia, com Pix. Para saber quanto custarão em outro dia, ou quanto se devia no passado, mude a data.',
  'Um débito parcelado ou no cartório de protesto não entra em guia: o aviso acima da lista diz como se paga. Clique em uma parcela para ver a sua cobrança e como os encargos são calculados.',
  'Um pagamento só aparece depois que o retorno do banco é baixado. O que foi pago a mais fica como crédito, e só abate outros débitos se for compensado, na aba Crédito.',
  'Pelo teclado: “/” ou Ctrl+K vai para a busca, Tab avança, Espaço marca um débito, Enter emite a guia dos marcados e as setas trocam de aba.',
];

/** What a contribuinte's page and an imóvel's have in common. */
export function Balcao({ sujeito, title, subtitle, abas: proprias }: BalcaoProps) {
  const can = useCan();
  const hoje = useToday();
  const [dia, setDia] = useParam('em', hoje);
  const em = lerData(dia) ?? hoje;
  const extrato = useExtrato(sujeito, em);
  const cadastro = sujeito.pessoa ? 'contribuintes' : 'imoveis';

  const comuns: Aba[] = [
    {
      label: 'Débitos',
      order: 10,
      permission: 'debitos.ler',
      content: <Debitos sujeito={sujeito} query={extrato} em={em} onEm={setDia} />,
    },
    { label: 'Pagamentos', order: 20, permission: 'pagamentos.ler', content: <Pagamentos sujeito={sujeito} /> },
    { label: 'Documentos', order: 30, permission: 'guias.ler', content: <Documentos sujeito={sujeito} /> },
    { label: 'Lançamentos', order: 40, permission: 'lancamentos.ler', content: <Lancamentos sujeito={sujeito} /> },
    {
      label: 'Anotações',
      order: 57,
      permission: { all: ['anotacoes.ler', 'autoria.ler'] },
      content: <Anotacoes {...comoPedido(sujeito)} />,
    },
    { label: 'Histórico', order: 60, permission: 'autoria.ler', content: <Historico {...comoPedido(sujeito)} /> },
  ];

  const actions = (
    <>
      {can('documentos.entregar') && can('debitos.ler') && (
        <DialogButton
          icon={IconFileText}
          dialog={(close) => <EmitirExtrato de={comoPedido(sujeito)} em={em} onClose={close} />}
        >
          Extrato
        </DialogButton>
      )}
      {can('certidoes.emitir') && (
        <DialogButton icon={IconCertificate} dialog={(close) => <EmitirCertidao sujeito={sujeito} onClose={close} />}>
          Certidão
        </DialogButton>
      )}
      {can(`${cadastro}.alterar`) && (
        <Button
          component={Link}
          to={`/${cadastro}/${sujeito.id}/editar`}
          variant="default"
          leftSection={<IconPencil size={18} stroke={1.6} aria-hidden />}
        >
          Editar
        </Button>
      )}
    </>
  );

  return (
    <Page title={title} subtitle={subtitle} help={AJUDA} actions={actions}>
      <AvisosDoCadastro {...comoPedido(sujeito)} />
      <SobAlertas {...comoPedido(sujeito)}>
        {can('debitos.ler') && <Resumo query={extrato} />}
        <Abas abas={[...comuns, ...proprias]} />
      </SobAlertas>
    </Page>
  );
}
