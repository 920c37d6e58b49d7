package main

import (
	"context"
	"errors"
	"log"
	"net"
	"os"
	"os/signal"
	"strconv"
	"syscall"

	"github.com/spf13/cobra"

	"grade/cmd/grade/internal/web"
	"grade/exercises"
	"grade/internal/msg"
	"grade/reports"
)

type serveCommand struct {
	*app
	format  reports.Format
	level   exercises.Level
	address string
}

func (a *app) serve() *cobra.Command {
	c := &serveCommand{app: a}
	command := &cobra.Command{
		Use:   "serve SHEET...",
		Short: a.say(msg.AboutServe),
		Long:  a.say(msg.AboutServeLong),
		Example: `  grade serve sheet.yaml
  grade serve week-*.yaml --addr :8080 --feedback verdict`,
		Args: asInUsage,
		RunE: func(command *cobra.Command, args []string) error { return c.execute(command.Context(), args) },
	}
	a.formatFlag(command, &c.format, reports.FormatTable, reports.FormatJSON)
	feedbackFlag(command, &c.level, a.say(msg.FlagServeFeedback))
	command.Flags().StringVar(&c.address, "addr", "127.0.0.1:8080", a.say(msg.FlagAddress))
	return command
}

func (c *serveCommand) execute(ctx context.Context, paths []string) error {
	config := web.Config{Level: c.level, Locale: c.chosenLocale, Log: log.New(c.stderr, "grade: ", log.LstdFlags)}
	for _, path := range paths {
		sheet, err := c.load(path)
		if err != nil {
			return err
		}
		c.warn(sheet.Warnings)
		config.Sheets = append(config.Sheets, sheet)
	}
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // a second signal ends the program at once
	listener, err := net.Listen("tcp", c.address)
	if failed, ok := errors.AsType[*net.OpError](err); ok {
		return msg.WebCannotListen.With(msg.Text(c.address), msg.Cause(failed.Err)).Err()
	} else if err != nil {
		return err
	}
	if err := c.announce(listener.Addr().(*net.TCPAddr)); err != nil {
		return errors.Join(err, listener.Close())
	}
	return web.New(config).Serve(ctx, listener)
}

func (c *serveCommand) announce(address *net.TCPAddr) error {
	host := address.IP.String()
	if address.IP.IsUnspecified() {
		host = "localhost"
	}
	url := "http://" + net.JoinHostPort(host, strconv.Itoa(address.Port)) + "/"
	if c.format == reports.FormatJSON {
		return printJSON(c.app, struct {
			Format int    `json:"format"`
			URL    string `json:"url"`
		}{1, url})
	}
	return c.print(msg.WebServing.With(msg.Text(url)).In(c.locale()) + "\n")
}
